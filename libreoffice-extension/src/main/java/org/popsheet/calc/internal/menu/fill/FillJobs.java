package org.popsheet.calc.internal.menu.fill;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.popsheet.calc.internal.menu.jobs.Documents;
import org.popsheet.calc.internal.menu.jobs.MenuJob;
import org.popsheet.calc.internal.menu.jobs.TemporaryFolders;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.FillJob;
import org.popsheet.workbook.jobs.FillReport;
import org.popsheet.workbook.jobs.FillRequest;
import org.popsheet.workbook.jobs.FillResult;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.ResultsTarget;
import org.popsheet.workbook.jobs.TemplateSource;

/** The two ways in which the dialog fills: one worksheet that opens, or many in a folder. */
record FillJobs(TemplateSource template, UserData data, ReadOptions options) {
  private static final Texts TEXTS = FillCommand.TEXTS;

  /** The worksheet opens as a new document, and no file is left. */
  MenuJob toNewDocument() {
    return monitor -> {
      Path folder = TemporaryFolders.create();
      try {
        List<FillResult> results = new ArrayList<>();
        List<Message> problems = new ArrayList<>();
        JobMonitor cancellable =
            new JobMonitor() {
              @Override
              public boolean isCancelled() {
                return monitor.isCancelled();
              }
            };
        FillReport report = new FillJob(request(folder).build()).run(cancellable, results::add);
        monitor.checkCancelled();
        results.forEach(result -> problems.addAll(result.problems()));
        if (report.written().isEmpty()) {
          throw new Refusal(problems);
        } else if (results.size() > 1) {
          throw Refusal.of(TEXTS, "changed");
        }
        String prefix = FileNames.show(folder) + File.separator;
        for (Message problem : problems) {
          monitor.problem(
              language -> Advice.withoutRemedy(problem).in(language).replace(prefix, ""));
        }
        byte[] workbook = InputFiles.bytes(report.written().get(0));
        // The form has shown the notes already.
        return new MenuJob.Outcome(
            List.of(),
            List.of(),
            from -> Documents.openUnsaved(from, workbook, results.get(0).name()));
      } finally {
        TemporaryFolders.delete(folder);
      }
    };
  }

  /** The worksheets and their summary are saved, and the summary opens. */
  MenuJob toFolder(Path folder, boolean replace) {
    if (FileNames.name(folder).toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw Refusal.of(TEXTS, "notFolder", FileNames.show(folder));
    }
    Path summary = folder.resolve(TEXTS.get("summary").in(template.language()));
    FillRequest request =
        request(folder).results(ResultsTarget.file(summary)).replaceExisting(replace).build();
    return monitor -> {
      data.notes().forEach(monitor::note);
      FillReport report = new FillJob(request).run(monitor);
      Message done =
          TEXTS.get(
              report.refused() == 0 ? "done" : "done.some",
              report.written().size(),
              FileNames.show(folder),
              report.refused());
      return new MenuJob.Outcome(List.of(done), List.of(), from -> Documents.open(from, summary));
    };
  }

  private FillRequest.Builder request(Path output) {
    return FillRequest.builder(template, output).input(data.input()).readOptions(options);
  }
}
