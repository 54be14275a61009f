package org.popsheet.workbook.spreadsheet.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.Parser;
import org.popsheet.workbook.spreadsheet.xlsx.Parts;
import org.popsheet.workbook.spreadsheet.xlsx.Xml;
import org.popsheet.workbook.spreadsheet.xlsx.Zip;

/** Opens an .xlsx file, which may come from anyone. Nothing in it is run, and no link followed. */
public final class BookReader {
  static final Texts TEXTS = Texts.of(BookReader.class, "book");

  private BookReader() {}

  /** Opens a file, or throws a {@link Refusal} that says why it cannot. */
  public static Book read(byte[] file, String fileName) {
    if (file.length > 1 && file[0] == (byte) 0xD0 && file[1] == (byte) 0xCF) {
      // Encrypted workbooks and .xls files are both OLE containers.
      boolean locked = new String(file, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
      throw new Refusal(TEXTS.get(locked ? "password" : "notXlsx", fileName));
    }
    if (file.length < 2 || file[0] != 'P' || file[1] != 'K') {
      throw new Refusal(TEXTS.get("notXlsx", fileName));
    }
    try {
      return read(Zip.read(file, fileName), fileName);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw new Refusal(TEXTS.get("damaged", fileName));
    }
  }

  private static Book read(Parts parts, String fileName) {
    String path = parts.related(Parts.ROOT, "officeDocument").stream().findFirst().orElse("");
    if (!path.endsWith(".xml") || !parts.xml(path).is("workbook")) {
      throw new Refusal(TEXTS.get("notXlsx", fileName));
    }
    Xml root = parts.xml(path);
    if (!root.attributes().containsValue(Book.NAMESPACE)) {
      throw new Refusal(TEXTS.get("strict", fileName));
    }
    Book book = new Book(parts, path);
    SheetReader reader = new SheetReader(parts, path, fileName);
    List<Parts.Link> links = parts.links(path);
    for (Xml entry : root.find("sheet")) {
      Parts.Link link =
          links.stream().filter(l -> l.id().equals(entry.relationship())).findAny().orElseThrow();
      book.sheets().add(reader.read(entry, link.path()));
    }
    for (Xml name : root.find("definedName")) {
      int sheet = name.number("localSheetId", -1);
      String scope = sheet < 0 ? null : book.sheets().get(sheet).name();
      book.names()
          .add(new DefinedName(name.get("name"), scope, Parser.parse(name.text(), 0, 0), name));
    }
    if (book.sheets().isEmpty()) {
      throw new Refusal(TEXTS.get("damaged", fileName));
    }
    // The order of calculation names cells that may move, and spreadsheets rebuild it. Macros and
    // the picture of the first page have no place in what is written.
    parts.unlink(path, link -> link.kind().equals("calcChain") || link.kind().equals("vbaProject"));
    parts.unlink(Parts.ROOT, link -> link.kind().equals("thumbnail"));
    parts.retype(path, Book.TYPE + "sheet.main+xml");
    SharedStrings.reserve(book);
    Tables.nameBareReferences(book);
    return book;
  }
}
