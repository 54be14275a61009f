package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
import com.sun.star.util.XModifiable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.SafeNames;

/**
 * An open document as an .xlsx file that a job can read. That is the document's own file if it is a
 * saved .xlsx, and otherwise a temporary copy, which closing deletes.
 */
public final class DocumentSnapshot implements AutoCloseable {
  static final String XLSX_FILTER = "Calc MS Excel 2007 XML";

  private final Path file;
  private final @Nullable Path temporaryFolder;

  private DocumentSnapshot(Path file, @Nullable Path temporaryFolder) {
    this.file = file;
    this.temporaryFolder = temporaryFolder;
  }

  /** Call it on the interface's thread. The document is left as it was. */
  public static DocumentSnapshot of(XModel document) {
    Optional<Path> saved = FileUrls.path(document.getURL());
    if (saved.isPresent() && isSavedAsXlsx(document, saved.get())) {
      return new DocumentSnapshot(saved.get(), null);
    }
    Path folder = TemporaryFolders.create();
    Path file = FileNames.resolve(folder, name(document) + ".xlsx");
    DocumentSnapshot snapshot = new DocumentSnapshot(file, folder);
    try {
      Uno.run(
          () ->
              as(XStorable.class, document)
                  .storeToURL(FileUrls.url(file), Uno.options(Map.of("FilterName", XLSX_FILTER))));
      return snapshot;
    } catch (RuntimeException e) {
      snapshot.close();
      throw e;
    }
  }

  private static boolean isSavedAsXlsx(XModel document, Path file) {
    return FileNames.name(file).endsWith(".xlsx")
        && Files.isRegularFile(file)
        && !as(XModifiable.class, document).isModified()
        && !hasPassword(document);
  }

  /** Whether the document's file needs a password to be opened. A snapshot never does. */
  public static boolean hasPassword(XModel document) {
    return Arrays.stream(document.getArgs())
        .anyMatch(option -> option.Name.matches("Password|EncryptionData"));
  }

  /** The document's name without an extension, such as "voles" or "Untitled 1". */
  public static String name(XModel document) {
    return FileUrls.path(document.getURL())
        .map(FileNames::stem)
        .orElseGet(() -> new SafeNames().claim(as(XTitle.class, document).getTitle()));
  }

  public Path file() {
    return file;
  }

  /** A job's message, without the temporary folder that the user knows nothing of. */
  public Message withoutTemporaryFolder(Message message) {
    if (temporaryFolder == null) {
      return message;
    }
    String prefix = FileNames.show(temporaryFolder) + File.separator;
    return language -> message.in(language).replace(prefix, "");
  }

  @Override
  public void close() {
    if (temporaryFolder != null) {
      TemporaryFolders.delete(temporaryFolder);
    }
  }
}
