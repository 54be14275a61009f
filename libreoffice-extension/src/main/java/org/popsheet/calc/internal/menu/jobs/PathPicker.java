package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.ui.dialogs.ExecutableDialogResults;
import com.sun.star.ui.dialogs.FilePicker;
import com.sun.star.ui.dialogs.FolderPicker;
import com.sun.star.ui.dialogs.TemplateDescription;
import com.sun.star.ui.dialogs.XFilePicker3;
import com.sun.star.ui.dialogs.XFolderPicker2;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/** Calc's own dialogs for choosing a file or a folder. */
public enum PathPicker {
  FILE,
  FOLDER,
  /** An .xlsx file to be written. */
  NEW_WORKBOOK;

  /** Asks the user, starting at what was chosen before if there is any. Empty if they cancel. */
  Optional<Path> ask(CalcWindow window, String title, Optional<Path> current) {
    Path start =
        current
            .map(path -> Files.isDirectory(path) ? path : path.getParent())
            .filter(Files::isDirectory)
            .orElseGet(() -> RecentFolder.start(window));
    Optional<String> url =
        call(
            () ->
                this == FOLDER
                    ? askFolder(window, title, start)
                    : askFile(window, title, start, current.map(FileNames::name).orElse("")));
    return url.map(
        chosen ->
            FileUrls.path(chosen).orElseThrow(() -> Refusal.of(JobForm.TEXTS, "notLocal", chosen)));
  }

  private static Optional<String> askFolder(CalcWindow window, String title, Path start) {
    XFolderPicker2 picker = FolderPicker.create(window.context());
    picker.setTitle(title);
    picker.setDisplayDirectory(FileUrls.url(start));
    return picker.execute() == ExecutableDialogResults.OK
        ? Optional.of(picker.getDirectory())
        : Optional.empty();
  }

  private Optional<String> askFile(CalcWindow window, String title, Path start, String name) {
    boolean saves = this == NEW_WORKBOOK;
    XFilePicker3 picker =
        FilePicker.createWithMode(
            window.context(),
            saves ? TemplateDescription.FILESAVE_SIMPLE : TemplateDescription.FILEOPEN_SIMPLE);
    picker.setTitle(title);
    picker.setDisplayDirectory(FileUrls.url(start));
    if (saves) {
      picker.appendFilter("Excel (.xlsx)", "*.xlsx");
      picker.setDefaultName(name);
    }
    return picker.execute() == ExecutableDialogResults.OK
        ? Stream.of(picker.getSelectedFiles()).findFirst()
        : Optional.empty();
  }
}
