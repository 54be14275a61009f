package org.popsheet.workbook.jobs;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.FileOutline;
import org.popsheet.workbook.data.match.InputMatcher;
import org.popsheet.workbook.data.match.MatchedFile;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;

/** Reads one input as a fill would, and writes nothing. */
final class FillPreviewer {
  /** If this many workbooks in a row are refused, the fault is taken to be the file's. */
  private static final int TRIED_WORKBOOKS = 3;

  private final FillRequest request;
  private final List<Message> notes = new ArrayList<>();
  private FileOutline outline = FileOutline.NONE;
  private int workbooks;

  FillPreviewer(FillRequest request) {
    this.request = request;
  }

  /** With no source, the template keeps its example. */
  FillPreview of(List<DataSource> sources) {
    String name = sources.isEmpty() ? request.template().name() : sources.get(0).name();
    List<Message> problems = FailureMessages.attempt(name, () -> problems(sources), all -> all);
    return new FillPreview(
        outline.columns(),
        outline.headings(),
        outline.splitColumns(),
        outline.blocks(),
        outline.series(),
        workbooks,
        List.copyOf(notes),
        problems);
  }

  private List<Message> problems(List<DataSource> sources) {
    Template template = request.template().load();
    InputMatcher matcher =
        new InputMatcher(template.inputs(), request.readOptions(), request.template().language());
    MatchedFile matched;
    if (sources.isEmpty()) {
      matched = matcher.example(request.template().shown());
    } else {
      DataFile file = sources.get(0).reader().get();
      outline = matcher.outline(file);
      matched = matcher.bind(file);
    }
    workbooks = matched.size();
    notes.addAll(matched.notes());
    List<Message> first = List.of();
    for (int i = 0; i < Math.min(workbooks, TRIED_WORKBOOKS); i++) {
      try {
        List<Message> all = new ArrayList<>();
        Dataset data = matched.parts().apply(i).reader().apply(all::add);
        all.addAll(template.fill(data, FormulaMode.VALUES, request.template().language()).notes());
        notes.addAll(all);
        return List.of();
      } catch (Refusal refusal) {
        first = i == 0 ? refusal.problems() : first;
      }
    }
    return first;
  }
}
