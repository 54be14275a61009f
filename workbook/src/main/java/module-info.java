/**
 * All that is done to workbooks. It has no public API. The module is open so that the engine can
 * read the texts that lie beside its classes.
 */
// Commons Math 3 has no module descriptor, and the batch tool is compiled after this module.
@SuppressWarnings({"requires-automatic", "module"})
open module org.popsheet.workbook {
  requires commons.math3;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.apache.poi.poi;
  requires org.popsheet.engine;
  requires org.popsheet.templates;

  exports org.popsheet.workbook.classroom.grade to
      org.popsheet.poi;
  exports org.popsheet.workbook.data.match to
      org.popsheet.poi;
  exports org.popsheet.workbook.data.read to
      org.popsheet.poi;
  exports org.popsheet.workbook.io to
      org.popsheet.poi;
  exports org.popsheet.workbook.jobs to
      org.popsheet.poi;
  exports org.popsheet.workbook.spreadsheet.eval to
      org.popsheet.poi;
  exports org.popsheet.workbook.template to
      org.popsheet.poi;
}
