package org.popsheet.calc.internal.menu.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.calc.internal.menu.jobs.MessageText;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.marking.SheetLabels;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.jobs.FillPreview;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Validation;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.Template;

/** Finds the questions to put about a trial, where the command line would name options. */
final class Questions {
  private static final Texts TEXTS = FillCommand.TEXTS;

  private Questions() {}

  /** The questions about the file, and then a question for each input, columns first. */
  static List<Question> about(Trial trial, boolean isFolder) {
    return Stream.concat(aboutFile(trial, isFolder), aboutInputs(trial)).toList();
  }

  private static Stream<Question> aboutFile(Trial trial, boolean isFolder) {
    FillPreview preview = trial.preview();
    Language language = trial.template().language();
    Map<Advice.Option, List<String>> advised = new EnumMap<>(Advice.Option.class);
    Stream.concat(MessageText.choices(preview.problems()), MessageText.choices(preview.notes()))
        .forEach(choice -> advised.putIfAbsent(choice.option(), choice.candidates()));
    List<Question> questions = new ArrayList<>();
    List<String> sheets = advised.get(Advice.Option.SHEET);
    if (sheets != null) {
      questions.add(aboutFile(Advice.Option.SHEET, sheets, name -> name));
    }
    List<String> blocks = preview.blocks();
    if (blocks.size() > 1) {
      List<String> numbers =
          IntStream.rangeClosed(1, blocks.size()).mapToObj(String::valueOf).toList();
      questions.add(
          aboutFile(
              Advice.Option.BLOCK, numbers, n -> n + ". " + blocks.get(Integer.parseInt(n) - 1)));
    }
    // Only a folder's first file has been read, and any other may leave these in doubt.
    UnaryOperator<String> text = value -> TEXTS.get("answer." + value).in(language);
    if (isFolder || advised.containsKey(Advice.Option.DECIMAL)) {
      questions.add(aboutFile(Advice.Option.DECIMAL, List.of("point", "comma"), text));
    }
    if (isFolder || advised.containsKey(Advice.Option.DATES)) {
      questions.add(aboutFile(Advice.Option.DATES, List.of("dmy", "mdy"), text));
    }
    return questions.stream();
  }

  private static Question aboutFile(
      Advice.Option option, List<String> values, UnaryOperator<String> text) {
    return new Question(
        TEXTS.get("ask." + option), "", option, answers(values, text), List.of(), "", false);
  }

  private static Stream<Question> aboutInputs(Trial trial) {
    Template template = trial.template().load();
    Workbook book = template.book();
    SheetLabels labels = new SheetLabels(book);
    FillPreview preview = trial.preview();
    return template.inputs().stream()
        .filter(input -> input.shape() != TemplateInput.Shape.MATRIX)
        .sorted(Comparator.comparing(input -> input.shape() == TemplateInput.Shape.CELL))
        .map(
            input -> {
              String name = input.name();
              Optional<SheetArea> block = NamePrefix.IN.block(book, name);
              String label =
                  block
                      .map(cells -> labels.of(name, cells))
                      .orElseGet(() -> labelWithoutCells(input, trial.template().language()));
              boolean takesValue =
                  input.shape() == TemplateInput.Shape.CELL
                      || input.rules().contains(TemplateInput.Rule.SETTABLE);
              return new Question(
                  language -> withName(label, name),
                  name,
                  Advice.Option.MAP,
                  answers(preview.headings(), heading -> heading),
                  block
                      .filter(cells -> takesValue)
                      .map(cells -> listedValues(book, cells))
                      .orElse(List.of()),
                  preview.columns().getOrDefault(name, ""),
                  takesValue);
            });
  }

  /** A worksheet takes these columns in place of others, and has no cells for them. */
  private static String labelWithoutCells(TemplateInput input, Language language) {
    return Stream.of(
            TemplateInput.Rule.DEATHS, TemplateInput.Rule.MORTALITY, TemplateInput.Rule.EFFORT)
        .filter(input.rules()::contains)
        .map(rule -> TEXTS.get("label." + rule).in(language))
        .findFirst()
        .orElse(input.name());
  }

  /** The words in a cell's own drop-down list. */
  private static List<String> listedValues(Workbook book, SheetArea cells) {
    return book.sheet(cells.sheet()).frame().find("dataValidation").stream()
        .map(rule -> new Validation(FormulaRewriting.covered(rule), rule))
        .filter(rule -> rule.element().get("type").equals("list"))
        .filter(rule -> rule.covers(cells.area().top(), cells.area().left()))
        .map(rule -> rule.text(1))
        .filter(list -> list.matches("\"[^\"]*\""))
        .flatMap(list -> Stream.of(list.substring(1, list.length() - 1).split(",")))
        .map(String::strip)
        .toList();
  }

  /** Messages call an input by its name, so the label must show that too. */
  private static String withName(String label, String name) {
    boolean hasName = Stream.of(label.split("[^\\p{L}\\p{N}_]+")).anyMatch(name::equalsIgnoreCase);
    return hasName ? label : label + " [" + name + "]";
  }

  private static Map<String, String> answers(List<String> values, UnaryOperator<String> text) {
    Map<String, String> answers = new LinkedHashMap<>();
    values.forEach(value -> answers.put(text.apply(value), value));
    return answers;
  }
}
