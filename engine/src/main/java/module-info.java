/** PopSheet's models of population ecology, and the spreadsheet functions built on them. */
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module org.popsheet.engine {
  requires commons.math3;
  requires static transitive org.jspecify;

  exports org.popsheet;
  exports org.popsheet.catalog;
  exports org.popsheet.growth;
  exports org.popsheet.fit;
  exports org.popsheet.matrix;
  exports org.popsheet.assessment;
}
