package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * Gives a template's inputs their values, from data files and the user's options. For a template
 * with {@code in_age} and {@code in_survivors}, it finds the header row that has those columns,
 * leaves out totals and remarks, and reads the rest as numbers.
 */
public final class InputMatcher {
  static final Texts TEXTS = Texts.of(InputMatcher.class, "match");

  private final ReadOptions options;
  private final Map<String, InputValue> setValues = new LinkedHashMap<>();
  private final Map<TemplateInput, String> mapped = new LinkedHashMap<>();

  /** The inputs that --set leaves to the files. */
  private final List<TemplateInput> unsetInputs;

  private final DatasetReader reader;

  /** Throws a {@link Refusal} if the options do not fit the inputs. */
  public InputMatcher(List<TemplateInput> inputs, ReadOptions options, Language language) {
    this.options = options;
    List<Message> problems = new ArrayList<>();
    for (Map.Entry<String, DataCell> set : options.set().entrySet()) {
      try {
        TemplateInput input = InputOverrides.inputNamed(inputs, set.getKey(), "--set");
        if (setValues.put(
                input.name(), InputOverrides.valueOf(input, set.getValue(), options, language))
            != null) {
          problems.add(TEXTS.get("name.twice", input.name()));
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    for (Map.Entry<String, String> map : options.map().entrySet()) {
      try {
        TemplateInput input = InputOverrides.inputNamed(inputs, map.getKey(), "--map");
        if (mapped.put(input, map.getValue()) != null || setValues.containsKey(input.name())) {
          problems.add(TEXTS.get("name.twice", input.name()));
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    unsetInputs = inputs.stream().filter(input -> !setValues.containsKey(input.name())).toList();
    reader = new DatasetReader(inputs, setValues, language);
    if (matrix().isPresent()
        && (options.by() != null || !mapped.isEmpty() || options.block() != null)) {
      problems.add(Advice.of(List.of(), TEXTS, "matrix.options"));
    }
    if (options.wide()) {
      Optional<TemplateInput> target = WideInputs.of(unsetInputs).map(WideInputs::target);
      if (target.isEmpty()) {
        problems.add(Advice.of(List.of(), TEXTS, "wide.template"));
      } else if (options.by() != null || mapped.containsKey(target.get())) {
        problems.add(Advice.of(List.of(), TEXTS, "wide.options", target.get().name()));
      }
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  /** One workbook that keeps the template's example, but for --set. */
  public MatchedFile example(String template) {
    Dataset data = new Dataset(language -> template, setValues, Map.of(), Map.of());
    return MatchedFile.of(List.of(), 1, notes -> data);
  }

  /** Throws a {@link Refusal} if none of the file can be used. */
  public MatchedFile bind(DataFile file) {
    if (unsetInputs.isEmpty()) {
      throw new Refusal(Advice.of(List.of(), TEXTS, "noInputs", file.file()));
    }
    List<DataSheet> sheets = file.candidates(options.sheet());
    List<Message> notes = new ArrayList<>();
    Optional<TemplateInput> matrix = matrix();
    if (matrix.isEmpty()) {
      SheetTable table = table(file, sheets);
      List<Message> problems = new ArrayList<>(table.problems());
      if (sheets.size() > 1) {
        (problems.isEmpty() ? notes : problems).add(file.onlyRead(table.sheet(), sheets));
      }
      if (!problems.isEmpty()) {
        throw new Refusal(problems);
      }
      return table.match(reader, notes);
    }
    List<List<InputValue>> rows = MatrixMatcher.read(file, sheets, options, notes);
    Message source = language -> file.file();
    Map<String, InputValue> cells = new LinkedHashMap<>(setValues);
    unsetInputs.stream()
        .filter(input -> input.rules().contains(TemplateInput.Rule.CLEARED))
        .forEach(input -> cells.put(input.name(), new InputValue(Value.EMPTY, source)));
    noteExamples(unsetInputs, notes);
    Dataset data =
        new Dataset(
            source,
            cells,
            Map.of(),
            Map.of(matrix.get().name(), rows),
            notes.stream().map(Advice::withoutRemedy).toList());
    return MatchedFile.of(notes, rows.size() * rows.size(), unused -> data);
  }

  /** What the file offers, even where {@link #bind} refuses it. */
  public FileOutline outline(DataFile file) {
    if (matrix().isPresent()) {
      return FileOutline.NONE;
    }
    return likeliest(tables(file.candidates(options.sheet()))).outline();
  }

  private List<SheetTable> tables(List<DataSheet> sheets) {
    HeaderSearch search = new HeaderSearch(unsetInputs, mapped, options.by());
    return sheets.stream().map(sheet -> new SheetTable(search, sheet, options)).toList();
  }

  /** The one sheet that has the template's columns, or else the one that comes nearest. */
  private SheetTable table(DataFile file, List<DataSheet> sheets) {
    List<SheetTable> tables = tables(sheets);
    List<SheetTable> fitting = tables.stream().filter(table -> table.missing().isEmpty()).toList();
    if (fitting.size() > 1) {
      throw file.undecided(fitting.stream().map(SheetTable::sheet).toList());
    }
    return likeliest(tables);
  }

  private static SheetTable likeliest(List<SheetTable> tables) {
    return tables.stream()
        .max(
            Comparator.comparing((SheetTable table) -> table.missing().isEmpty())
                .thenComparingInt(SheetTable::score))
        .orElseThrow();
  }

  private Optional<TemplateInput> matrix() {
    return unsetInputs.stream()
        .filter(input -> input.shape() == TemplateInput.Shape.MATRIX)
        .findFirst();
  }

  /** Says which of the parameters that nothing supplies keep their example values. */
  static void noteExamples(List<TemplateInput> unsupplied, List<Message> notes) {
    List<String> kept =
        unsupplied.stream()
            .filter(
                input ->
                    input.shape() == TemplateInput.Shape.CELL && !ColumnReader.mayBeEmpty(input))
            .map(TemplateInput::name)
            .toList();
    if (!kept.isEmpty()) {
      notes.add(Advice.of(List.of(), TEXTS, "parameter.kept", String.join(", ", kept)));
    }
  }
}
