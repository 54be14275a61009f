package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Describes a template to its author: the inputs, results and questions that were found, and what
 * goes wrong when its example is computed or its table gains a row.
 */
final class TemplateInspection {
  private static final Texts TEXTS = Template.TEXTS;

  private final Template template;
  private final Workbook book;
  private final WorkbookEvaluator evaluator;

  TemplateInspection(Template template) {
    this.template = template;
    this.book = template.book();
    this.evaluator = new WorkbookEvaluator(book, 0);
  }

  List<Message> lines() {
    List<Message> lines = new ArrayList<>();
    section(lines, "inputs", template.inputs().stream().map(this::input).toList());
    section(lines, "results", listed(NamePrefix.OUT));
    section(lines, "questions", listed(NamePrefix.ASK));
    section(lines, "draws", listed(NamePrefix.DRAW));
    return lines;
  }

  private static void section(List<Message> lines, String key, List<Message> items) {
    lines.add(TEXTS.get(items.isEmpty() ? "section.none" : "section", TEXTS.get("section." + key)));
    items.forEach(item -> lines.add(language -> "  " + item.in(language)));
  }

  private List<Message> listed(NamePrefix prefix) {
    return prefix.blocks(book).entrySet().stream()
        .map(entry -> line(prefix, entry.getKey(), entry.getValue()))
        .toList();
  }

  private Message line(NamePrefix prefix, String key, SheetArea block) {
    Value value = evaluator.value(block.sheet(), block.area().top(), block.area().left());
    return block.area().size() > 1 || prefix == NamePrefix.DRAW
        ? TEXTS.get("line", prefix.of(key), block)
        : TEXTS.get(
            "line.value", prefix.of(key), block, value instanceof Value.Num n ? n.value() : value);
  }

  private Message input(TemplateInput input) {
    Message line =
        NamePrefix.IN
            .block(book, input.name())
            .map(block -> line(NamePrefix.IN, input.name(), block))
            .orElse(TEXTS.get("line.standIn", input.name()));
    Message shape = TEXTS.get("shape." + input.shape());
    String rules =
        input.rules().stream()
            .map(rule -> ", " + rule.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    return input.headers().isEmpty()
        ? TEXTS.get("line.input", line, shape, rules)
        : TEXTS.get("line.headers", line, shape, rules, String.join("; ", input.headers()));
  }

  /** What goes wrong when the example is computed, and when its table gains a row. */
  List<Message> faults(DataEntry dataEntry) {
    List<Message> faults = new ArrayList<>();
    if (template.inputs().isEmpty()
        && template.resultNames().isEmpty()
        && NamePrefix.ASK.names(book).isEmpty()) {
      faults.add(TEXTS.get("noNames"));
    }
    faults.addAll(template.example(FormulaMode.PORTABLE, Language.EN).problems());
    faults.addAll(QuestionNameChecks.faults(book));
    Message source = language -> template.fileName();
    faults.addAll(
        CheckCells.problems(evaluator, new Dataset(source, Map.of(), Map.of(), Map.of())));
    Map<String, List<InputValue>> longer = new HashMap<>();
    int rows =
        NamePrefix.IN.blocks(book).values().stream()
                .mapToInt(block -> block.area().rows())
                .max()
                .orElse(0)
            + 1;
    template.inputs().stream()
        .filter(input -> input.shape() == TemplateInput.Shape.COLUMN)
        .forEach(
            input ->
                longer.put(
                    input.name(), Collections.nCopies(rows, new InputValue(Value.EMPTY, source))));
    try {
      faults.addAll(dataEntry.enter(new Dataset(source, Map.of(), longer, Map.of())).notes());
    } catch (Refusal refusal) {
      faults.addAll(refusal.problems());
    }
    return faults;
  }
}
