package org.popsheet.calc.internal.menu.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.FillJob;
import org.popsheet.workbook.jobs.FillPreview;
import org.popsheet.workbook.jobs.FillRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

/** A worksheet tried on the user's data, with nothing written. */
record Trial(TemplateSource template, Split split, FillPreview preview) {
  /** Those that can be filled come first, and then those that find more of their columns. */
  private static final Comparator<Trial> BEST_FIRST =
      Comparator.comparing(Trial::fits)
          .thenComparing(trial -> trial.preview().columns().size())
          .thenComparing(trial -> trial.split().equals(Split.NONE))
          .reversed();

  static Trial of(TemplateSource template, FillInput input, ReadOptions options, Split split) {
    FillRequest request =
        FillRequest.builder(template, Path.of(""))
            .input(input)
            .readOptions(split.addTo(options))
            .build();
    return new Trial(template, split, new FillJob(request).preview());
  }

  /** Tries the data whole, and if it is refused, split as the refusal advises. */
  static Trial withAdvisedSplit(TemplateSource template, FillInput input, ReadOptions options) {
    Trial whole = of(template, input, options, Split.NONE);
    return Split.advisedBy(whole.preview().problems())
        .findFirst()
        .map(split -> of(template, input, options, split))
        .filter(Trial::fits)
        .orElse(whole);
  }

  /** Every built-in worksheet, the best for the data first. */
  static List<Trial> ofAll(
      FillInput input, ReadOptions options, Language language, JobMonitor monitor) {
    List<Trial> trials = new ArrayList<>();
    for (String name : Worksheets.names()) {
      monitor.checkCancelled();
      trials.add(withAdvisedSplit(TemplateSource.builtIn(name, language), input, options));
    }
    trials.sort(BEST_FIRST);
    return trials;
  }

  boolean fits() {
    return preview.problems().isEmpty();
  }
}
