package org.popsheet.workbook.spreadsheet.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.Zip;

/** Opens an .xlsx file, which may come from anyone. Nothing in it is run, and no link followed. */
public final class WorkbookReader {
  static final Texts TEXTS = Texts.of(WorkbookReader.class, "model");

  private WorkbookReader() {}

  /** Opens a file, or throws a {@link Refusal} that says why it cannot. */
  public static Workbook read(byte[] file, String fileName) {
    if (file.length > 1 && file[0] == (byte) 0xD0 && file[1] == (byte) 0xCF) {
      // Encrypted workbooks and .xls files are both OLE containers.
      boolean locked = new String(file, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
      throw Refusal.of(TEXTS, locked ? "password" : "notXlsx", fileName);
    }
    if (file.length < 2 || file[0] != 'P' || file[1] != 'K') {
      throw Refusal.of(TEXTS, "notXlsx", fileName);
    }
    try {
      return read(Zip.read(file, fileName), fileName);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw Refusal.of(TEXTS, "damaged", fileName);
    }
  }

  private static Workbook read(XlsxPackage parts, String fileName) {
    String path = parts.related(XlsxPackage.ROOT, "officeDocument").stream().findFirst().orElse("");
    if (!path.endsWith(".xml") || !parts.xml(path).is("workbook")) {
      throw Refusal.of(TEXTS, "notXlsx", fileName);
    }
    XmlElement root = parts.xml(path);
    if (!root.attributes().containsValue(Workbook.NAMESPACE)) {
      throw Refusal.of(TEXTS, "strict", fileName);
    }
    Workbook book = new Workbook(parts, path);
    SheetReader reader = new SheetReader(book, fileName);
    List<XlsxPackage.Link> links = parts.links(path);
    for (XmlElement entry : root.find("sheet")) {
      XlsxPackage.Link link =
          links.stream().filter(l -> l.id().equals(entry.relationship())).findAny().orElseThrow();
      book.sheets().add(reader.read(entry, link.path()));
    }
    for (XmlElement name : root.find("definedName")) {
      int sheet = name.number("localSheetId", -1);
      String scope = sheet < 0 ? null : book.sheets().get(sheet).name();
      book.names()
          .add(new DefinedName(name.get("name"), scope, ExprParser.parse(name.text(), 0, 0), name));
    }
    if (book.sheets().isEmpty()) {
      throw Refusal.of(TEXTS, "damaged", fileName);
    }
    // The order of calculation names cells that may move, and spreadsheets rebuild it. Macros and
    // the picture of the first page have no place in what is written.
    parts.unlink(path, link -> link.kind().equals("calcChain") || link.kind().equals("vbaProject"));
    parts.unlink(XlsxPackage.ROOT, link -> link.kind().equals("thumbnail"));
    parts.retype(path, Workbook.TYPE + "sheet.main+xml");
    SharedStrings.reserve(book);
    StructuredReferences.nameBareReferences(book);
    return book;
  }
}
