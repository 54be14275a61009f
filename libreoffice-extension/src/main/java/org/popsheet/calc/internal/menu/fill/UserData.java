package org.popsheet.calc.internal.menu.fill;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.DataSource;
import org.popsheet.workbook.jobs.FillInput;

/**
 * The data that a worksheet is to be filled from.
 *
 * @param label what the list of sources calls it
 * @param name what a folder of results is named after
 * @param location the folder that it is in, unless it has never been saved
 * @param notes what the reader of the input cannot know
 */
record UserData(
    FillInput input,
    Message label,
    String name,
    Optional<Path> location,
    boolean isFolder,
    List<Message> notes) {
  static UserData at(Path path) {
    boolean isFolder = Files.isDirectory(path);
    return new UserData(
        FillInput.at(path),
        language -> FileNames.show(path),
        isFolder ? FileNames.name(path) : FileNames.stem(path),
        Optional.ofNullable(path.getParent()),
        isFolder,
        List.of());
  }

  /** The first file of the input, read once however many times it is previewed. */
  FillInput firstFile() {
    DataSource first = input.sources(List.of(), new ArrayList<>()).get(0);
    DataFile file = first.reader().get();
    return (except, skipped) -> List.of(new DataSource(first.name(), first.files(), () -> file));
  }
}
