/** PopSheet's models of population ecology, and the spreadsheet functions built on them. */
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module org.popsheet.engine {
  requires commons.math3;
  requires static transitive org.jspecify;

  exports org.popsheet;
  exports org.popsheet.assessment;
  exports org.popsheet.catalog;
  exports org.popsheet.census;
  exports org.popsheet.density;
  exports org.popsheet.fit;
  exports org.popsheet.growth;
  exports org.popsheet.harvest;
  exports org.popsheet.lifetable;
  exports org.popsheet.matrix;
}
