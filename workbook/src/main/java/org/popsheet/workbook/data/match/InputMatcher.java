package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Refusal;

/** Gives a template's inputs their values, from input files and the user's choices. */
public final class InputMatcher {
  static final Texts TEXTS = Texts.of(InputMatcher.class, "match");

  private final ReadOptions choices;
  private final Map<String, InputValue> settings = new LinkedHashMap<>();
  private final Map<TemplateInput, String> mapped = new LinkedHashMap<>();

  /** The slots that --set leaves to the files. */
  private final List<TemplateInput> open;

  /** Throws a {@link Refusal} if the choices do not fit the slots. */
  public InputMatcher(List<TemplateInput> slots, ReadOptions choices, Language language) {
    this.choices = choices;
    List<Message> problems = new ArrayList<>();
    for (Map.Entry<String, DataCell> set : choices.set().entrySet()) {
      try {
        TemplateInput slot = InputOverrides.slot(slots, set.getKey(), "--set");
        if (settings.put(slot.name(), InputOverrides.datum(slot, set.getValue(), choices, language))
            != null) {
          problems.add(TEXTS.get("name.twice", slot.name()));
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    for (Map.Entry<String, String> map : choices.map().entrySet()) {
      try {
        TemplateInput slot = InputOverrides.slot(slots, map.getKey(), "--map");
        if (mapped.put(slot, map.getValue()) != null || settings.containsKey(slot.name())) {
          problems.add(TEXTS.get("name.twice", slot.name()));
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    open = slots.stream().filter(slot -> !settings.containsKey(slot.name())).toList();
    if (matrix().isPresent() && (choices.by() != null || !mapped.isEmpty())) {
      problems.add(TEXTS.get("matrix.options"));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  /** One workbook that keeps the template's example, but for --set. */
  public MatchedFile example(String template) {
    Dataset data = new Dataset(language -> template, settings, Map.of(), Map.of());
    return MatchedFile.of(List.of(), 1, notes -> data);
  }

  /** Throws a {@link Refusal} if none of the file can be used. */
  public MatchedFile bind(DataFile book) {
    if (open.isEmpty()) {
      throw new Refusal(TEXTS.get("noInputs", book.file()));
    }
    List<DataSheet> sheets = book.candidates(choices.sheet());
    List<Message> notes = new ArrayList<>();
    Optional<TemplateInput> matrix = matrix();
    if (matrix.isEmpty()) {
      HeaderRow header = new HeaderSearch(open, mapped, choices.by()).find(book, sheets, notes);
      return new TableMatcher(open, settings, header, choices, notes).bind();
    }
    List<List<InputValue>> rows = MatrixMatcher.read(book, sheets, choices, notes);
    Message source = language -> book.file();
    Map<String, InputValue> cells = new LinkedHashMap<>(settings);
    open.stream()
        .filter(slot -> slot.rules().contains(TemplateInput.Rule.CLEARED))
        .forEach(slot -> cells.put(slot.name(), new InputValue(Value.EMPTY, source)));
    noteExamples(open, notes);
    Dataset data = new Dataset(source, cells, Map.of(), Map.of(matrix.get().name(), rows));
    return MatchedFile.of(notes, rows.size() * rows.size(), unused -> data);
  }

  private Optional<TemplateInput> matrix() {
    return open.stream().filter(slot -> slot.shape() == TemplateInput.Shape.MATRIX).findFirst();
  }

  /** Says which of the parameters that nothing supplies keep their example values. */
  static void noteExamples(List<TemplateInput> unsupplied, List<Message> notes) {
    List<String> kept =
        unsupplied.stream()
            .filter(
                slot -> slot.shape() == TemplateInput.Shape.CELL && !ColumnReader.mayBeEmpty(slot))
            .map(TemplateInput::name)
            .toList();
    if (!kept.isEmpty()) {
      notes.add(TEXTS.get("parameter.kept", String.join(", ", kept)));
    }
  }
}
