package org.popsheet.calc.internal.menu.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.match.InputMatcher;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

/** Picks, by the headings alone, the built-in worksheets that are worth the cost of a trial. */
final class Shortlist {
  /** Loading a worksheet costs far more than matching a header does. */
  private static final Map<TemplateSource, List<TemplateInput>> INPUTS = new ConcurrentHashMap<>();

  private Shortlist() {}

  /** Those within one column of the best, since a split by series supplies one. */
  static List<TemplateSource> of(
      FillInput input, ReadOptions options, Language language, JobMonitor monitor) {
    DataFile file = input.sources(List.of(), new ArrayList<>()).get(0).reader().get();
    Map<TemplateSource, Integer> found = new LinkedHashMap<>();
    for (String name : Worksheets.names()) {
      monitor.checkCancelled();
      TemplateSource worksheet = TemplateSource.builtIn(name, language);
      found.put(worksheet, columnsFound(worksheet, file, options));
    }
    int most = Collections.max(found.values());
    return found.keySet().stream().filter(one -> found.getOrDefault(one, 0) >= most - 1).toList();
  }

  private static int columnsFound(TemplateSource worksheet, DataFile file, ReadOptions options) {
    try {
      return new InputMatcher(inputs(worksheet), options, worksheet.language())
          .outline(file)
          .columns()
          .size();
    } catch (Refusal refusal) {
      return 0; // If no worksheet does better, its trial will give the reason.
    }
  }

  /** The inputs of a built-in worksheet. */
  static List<TemplateInput> inputs(TemplateSource worksheet) {
    return INPUTS.computeIfAbsent(worksheet, unused -> worksheet.load().inputs());
  }
}
