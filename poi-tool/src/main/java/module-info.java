// Fills templates from data, and gives PopSheet's functions to POI. The module is open so that the
// engine can read its texts, and picocli its commands.
open module org.popsheet.poi {
  requires info.picocli;
  requires org.popsheet.templates;
  requires org.popsheet.workbook;
  requires transitive org.apache.poi.poi;
  requires transitive org.popsheet.engine;

  exports org.popsheet.poi;
}
