/**
 * The built-in worksheets. It has no public API. POI writes them during the build, and is not
 * needed afterwards.
 */
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.popsheet.templates {
  requires org.popsheet.engine;
  requires static org.apache.poi.ooxml;

  exports org.popsheet.templates to
      org.popsheet.poi,
      org.popsheet.workbook;

  // The engine reads the texts that lie beside the classes.
  opens org.popsheet.templates to
      org.popsheet.engine;
}
