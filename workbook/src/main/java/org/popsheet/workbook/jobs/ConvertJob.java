package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.Template;

/** Recomputes a workbook, and saves a copy with PopSheet's functions written in another way. */
public final class ConvertJob implements Job<ConvertReport> {

  private final ConvertRequest request;

  public ConvertJob(ConvertRequest request) {
    this.request = request;
  }

  @Override
  public ConvertReport run(JobMonitor monitor) {
    monitor.checkCancelled();
    Path workbook = request.workbook();
    byte[] bytes = InputFiles.bytes(workbook);
    Path target =
        WorkbookPaths.isWorkbook(request.output())
            ? request.output()
            : FileNames.resolve(request.output(), FileNames.stem(workbook) + ".xlsx");
    OutputFiles files = new OutputFiles(request.replaceExisting(), List.of(workbook));
    files.check(target);
    FilledWorkbook converted =
        Template.convert(bytes, FileNames.show(workbook), request.formulas(), request.language());
    monitor.checkCancelled();
    files.write(target, converted::writeTo);
    converted.notes().forEach(monitor::note);
    converted.problems().forEach(monitor::problem);
    monitor.progress(1, 1);
    return new ConvertReport(target);
  }
}
