/** PopSheet's models of population ecology, and the spreadsheet functions built on them. */
// Commons Math 3 has no module descriptor, and PopSheet's other modules are compiled after this.
@SuppressWarnings({"requires-automatic", "module"})
module org.popsheet.engine {
  requires commons.math3;
  requires static transitive org.jspecify;

  exports org.popsheet;
  exports org.popsheet.abundance;
  exports org.popsheet.assessment;
  exports org.popsheet.catalog;
  exports org.popsheet.census;
  exports org.popsheet.density;
  exports org.popsheet.fit;
  exports org.popsheet.growth;
  exports org.popsheet.harvest;
  exports org.popsheet.interaction;
  exports org.popsheet.lifetable;
  exports org.popsheet.matrix;
  exports org.popsheet.metapopulation;
  exports org.popsheet.stochastic;
  exports org.popsheet.internal.spreadsheet.declaration to
      org.popsheet.poi,
      org.popsheet.workbook;
  exports org.popsheet.internal.spreadsheet.functions to
      org.popsheet.poi,
      org.popsheet.workbook;
  exports org.popsheet.internal.spreadsheet.ranges to
      org.popsheet.workbook;
  exports org.popsheet.internal.support.text to
      org.popsheet.poi,
      org.popsheet.templates,
      org.popsheet.workbook;
}
