package org.popsheet.calc.internal.menu.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.FillJob;
import org.popsheet.workbook.jobs.FillPreview;
import org.popsheet.workbook.jobs.FillRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

/** A worksheet tried on the user's data, with nothing written. */
record Trial(TemplateSource template, Split split, FillPreview preview) {
  /** The likeliest splits come first, and each costs a trial. */
  private static final int SPLITS_TRIED = 2;

  /**
   * Those that read more of the data come first, even if they refuse it: a life table with a slip
   * in it is still a life table. A matrix names no column, and counts as one.
   */
  private static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt(
              (Trial trial) -> Math.max(trial.preview().columns().size(), trial.fits() ? 1 : 0))
          .thenComparing(Trial::fits)
          .thenComparing(trial -> trial.split().equals(Split.NONE))
          .reversed()
          .thenComparingInt(Trial::distanceOfHeadings);

  static Trial of(TemplateSource template, FillInput input, ReadOptions options, Split split) {
    FillRequest request =
        FillRequest.builder(template, Path.of(""))
            .input(input)
            .readOptions(split.addTo(options))
            .build();
    return new Trial(template, split, new FillJob(request).preview());
  }

  /** Tries the data whole, and then split, if it is refused for what an option might cure. */
  static Trial withAdvisedSplit(TemplateSource template, FillInput input, ReadOptions options) {
    Trial whole = of(template, input, options, Split.NONE);
    FillPreview preview = whole.preview();
    // A file that lacks a column lacks it in every group of its rows.
    boolean hasColumns = preview.workbooks() > 0;
    if (preview.problems().stream().noneMatch(Advice.class::isInstance)) {
      return whole;
    }
    return Stream.concat(
            Split.advisedBy(preview.problems()),
            Split.offered(preview, Split.NONE).stream()
                .filter(split -> hasColumns || split.equals(Split.SERIES)))
        .filter(split -> !split.equals(Split.NONE))
        .distinct()
        .limit(SPLITS_TRIED)
        .map(split -> of(template, input, options, split))
        .filter(Trial::fits)
        .findFirst()
        .orElse(whole);
  }

  /** The built-in worksheets that might take the data, the best first. */
  static List<Trial> ofAll(
      FillInput input, ReadOptions options, Language language, JobMonitor monitor) {
    List<Trial> trials = new ArrayList<>();
    for (TemplateSource worksheet : Shortlist.of(input, options, language, monitor)) {
      monitor.checkCancelled();
      trials.add(withAdvisedSplit(worksheet, input, options));
    }
    trials.sort(BEST_FIRST);
    return trials;
  }

  /** How far down the inputs' lists of names the headings are: "time" is a poor name for a year. */
  private int distanceOfHeadings() {
    if (preview.columns().isEmpty()) {
      return 0;
    }
    int distance = 0;
    for (TemplateInput input : Shortlist.inputs(template)) {
      String heading = preview.columns().get(input.name());
      if (heading != null) {
        String folded = Words.fold(heading.replaceFirst("\\s[(\\[].*", ""));
        distance +=
            (int)
                Stream.concat(Stream.of(input.name()), input.headers().stream())
                    .takeWhile(name -> !Words.fold(name).equals(folded))
                    .count();
      }
    }
    return distance;
  }

  boolean fits() {
    return preview.problems().isEmpty();
  }
}
