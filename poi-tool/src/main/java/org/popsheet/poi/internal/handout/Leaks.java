package org.popsheet.poi.internal.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.poi.internal.book.Block;
import org.popsheet.poi.internal.book.Book;
import org.popsheet.poi.internal.book.Sheet;
import org.popsheet.poi.internal.compute.Evaluator;
import org.popsheet.poi.internal.compute.Values;
import org.popsheet.poi.internal.fill.Role;
import org.popsheet.poi.internal.formula.Area;

/**
 * Finds the formula cells that show an answer though the questions' cells are empty. A cell may
 * equal an answer by chance, and emptying it would spoil the sheet, so it must do so in every
 * sample.
 *
 * @param samples problems of one layout, the student's own first
 * @param copies each of them with the questions' cells emptied
 */
record Leaks(List<Problem> samples, List<Book> copies) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d+)?");

  List<Block> find() {
    copies.forEach(copy -> new Evaluator(copy, 0).computeAll());
    List<List<ValueEval>> secrets = secrets();
    List<Block> inputs = List.copyOf(Role.IN.blocks(copies.get(0)).values());
    List<Block> leaks = new ArrayList<>();
    for (Sheet sheet : copies.get(0).sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            Block at = new Block(sheet.name(), Area.cell(row, column));
            if (cell.formula() != null
                && inputs.stream().noneMatch(at::overlaps)
                && leaks(at, secrets)) {
              leaks.add(at);
            }
          });
    }
    return leaks;
  }

  /**
   * Each answer over the samples, but for those that merely repeat an input or are always 0 or 1.
   */
  private List<List<ValueEval>> secrets() {
    List<Map<Block, ValueEval>> answers = samples.stream().map(Problem::cells).toList();
    List<Set<String>> inputs =
        samples.stream()
            .map(sample -> sample.inputs().stream().map(Values::text).collect(Collectors.toSet()))
            .toList();
    List<List<ValueEval>> secrets = new ArrayList<>();
    for (Block cell : answers.get(0).keySet()) {
      List<ValueEval> values =
          answers.stream().map(all -> Objects.requireNonNull(all.get(cell))).toList();
      List<String> texts = values.stream().map(Values::text).toList();
      boolean given =
          IntStream.range(0, texts.size()).allMatch(i -> inputs.get(i).contains(texts.get(i)));
      if (!given && !Set.of("0", "1").containsAll(texts)) {
        secrets.add(values);
      }
    }
    return secrets;
  }

  private boolean leaks(Block cell, List<List<ValueEval>> secrets) {
    List<List<Answer>> shown =
        copies.stream().map(copy -> readings(copy.cell(cell).value())).toList();
    return !shown.get(0).isEmpty()
        && secrets.stream()
            .anyMatch(
                secret ->
                    IntStream.range(0, shown.size())
                        .allMatch(
                            i ->
                                shown.get(i).stream()
                                    .anyMatch(
                                        answer ->
                                            answer.matches(
                                                secret.get(i), Answer.USUAL_TOLERANCE))));
  }

  /**
   * What a student could copy from a cell: its value, that as a percentage, or a number in its
   * text.
   */
  private static List<Answer> readings(@Nullable ValueEval value) {
    List<Answer> readings = new ArrayList<>();
    if (value instanceof NumberEval number) {
      readings.add(Answer.of(number));
      readings.add(Answer.of(new NumberEval(number.getNumberValue() / 100)));
    } else if (value instanceof StringEval text && !text.getStringValue().isEmpty()) {
      readings.add(Answer.of(text));
      NUMBER
          .matcher(text.getStringValue())
          .results()
          .flatMap(m -> Stream.of(m.group(), m.group() + "%"))
          .forEach(number -> readings.add(Answer.of(new StringEval(number))));
    }
    return readings;
  }
}
