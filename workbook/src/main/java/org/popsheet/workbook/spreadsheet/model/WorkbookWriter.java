package org.popsheet.workbook.spreadsheet.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;
import org.popsheet.workbook.spreadsheet.xlsx.Zip;

/** Saves a workbook as .xlsx. */
public final class WorkbookWriter {
  private static final List<String> SCHEMA_ORDER =
      List.of(
          "definedNames",
          "calcPr",
          "oleSize",
          "customWorkbookViews",
          "pivotCaches",
          "smartTagPr",
          "smartTagTypes",
          "webPublishing",
          "fileRecoveryPr",
          "webPublishObjects",
          "extLst");

  private WorkbookWriter() {}

  /** Writes the file, and leaves the stream open. Refuses a formula that Excel could not open. */
  public static void write(Workbook book, OutputStream out) throws IOException {
    String stringsPath = SharedStrings.reserve(book);
    SharedStrings strings = new SharedStrings();
    XlsxPackage parts = book.parts();
    Map<String, Zip.Streamed> streamed = new LinkedHashMap<>();
    streamed.put(book.path(), to -> to.write(XmlWriter.document(workbook(book))));
    for (Sheet sheet : book.sheets()) {
      streamed.put(sheet.path(), to -> new SheetWriter(sheet, strings).writeTo(to));
    }
    streamed.put(stringsPath, strings::writeTo);
    Zip.write(parts, streamed, out);
  }

  private static XmlElement workbook(Workbook book) {
    List<XmlElement> entries = book.sheets().stream().map(Sheet::entry).toList();
    XmlElement root =
        book.parts()
            .xml(book.path())
            .map("sheets", sheets -> sheets.withChildren(entries))
            .without(child -> child.is("definedNames"));
    List<XmlElement> names = book.names().stream().map(name -> element(book, root, name)).toList();
    return names.isEmpty() ? root : put(root, root.make("definedNames").withChildren(names));
  }

  /** Puts one of the later children of the workbook's element where the schema wants it. */
  static XmlElement put(XmlElement root, XmlElement child) {
    return root.put(
        child,
        SCHEMA_ORDER
            .subList(SCHEMA_ORDER.indexOf(child.localName()), SCHEMA_ORDER.size())
            .toArray(String[]::new));
  }

  private static XmlElement element(Workbook book, XmlElement root, DefinedName name) {
    String text = ExprPrinter.print(name.tree(), 0, 0);
    ExcelRules.requireWritable(name.tree(), text.length(), name::name);
    return new XmlElement(
            root.make("definedName").name(), name.element().attributes(), List.of(), text)
        .with("localSheetId", name.scope() == null ? "" : book.indexOf(name.scope()));
  }
}
