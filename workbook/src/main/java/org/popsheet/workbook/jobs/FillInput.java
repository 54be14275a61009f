package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;

/** Something to fill a template from: a data file, a folder of them, or data in memory. */
public interface FillInput {
  /**
   * The data that it holds. A folder leaves out the files in {@code except}, and adds a note for
   * each that is no data file.
   */
  List<DataSource> sources(List<Path> except, List<Message> notes);

  static FillInput at(Path fileOrFolder) {
    return (except, notes) -> DataSource.at(fileOrFolder, except, notes);
  }

  /** Data in memory, whose workbook is called {@code name}. */
  static FillInput of(String name, List<List<DataCell>> rows) {
    DataSource source = new DataSource(name, List.of(), () -> DataFile.of(name, rows));
    return (except, notes) -> List.of(source);
  }
}
