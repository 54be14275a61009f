package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The answers of several problems of one layout, for telling whether a cell gives one away. A cell
 * may equal an answer by chance, and emptying it would spoil the sheet, so it must do so in every
 * sample.
 */
final class SampledAnswers {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d+)?");

  private final List<WorkedProblem> samples;
  private final List<SampledAnswer> answersToHide;

  SampledAnswers(List<WorkedProblem> samples) {
    this.samples = samples;
    this.answersToHide = answersToHide();
  }

  /** Each answer, but for those that merely repeat an input or are always 0 or 1. */
  private List<SampledAnswer> answersToHide() {
    List<Map<SheetArea, ValueEval>> answers = samples.stream().map(WorkedProblem::cells).toList();
    List<Set<String>> inputs =
        samples.stream()
            .map(
                sample ->
                    sample.inputs().stream().map(ValueConverter::text).collect(Collectors.toSet()))
            .toList();
    List<SampledAnswer> answersToHide = new ArrayList<>();
    for (Map<SheetArea, ValueEval> question : samples.get(0).answers().values()) {
      Set<SheetArea> sharedPrecedents = sharedPrecedents(question.keySet());
      for (SheetArea cell : question.keySet()) {
        List<ValueEval> values =
            answers.stream().map(all -> Objects.requireNonNull(all.get(cell))).toList();
        List<String> texts = values.stream().map(ValueConverter::text).toList();
        boolean input =
            IntStream.range(0, texts.size()).allMatch(i -> inputs.get(i).contains(texts.get(i)));
        if (!input && !Set.of("0", "1").containsAll(texts)) {
          answersToHide.add(
              new SampledAnswer(values, Set.copyOf(texts).size() > 1, sharedPrecedents));
        }
      }
    }
    return answersToHide;
  }

  /** The cells that several cells of one question read: it cannot be worked without them. */
  private Set<SheetArea> sharedPrecedents(Set<SheetArea> question) {
    Workbook book = samples.get(0).book();
    Set<SheetArea> read = new HashSet<>();
    Set<SheetArea> sharedPrecedents = new HashSet<>();
    for (SheetArea cell : question) {
      WorkbookCells.precedents(book, cell).stream()
          .distinct()
          .filter(precedent -> !read.add(precedent))
          .forEach(sharedPrecedents::add);
    }
    return sharedPrecedents;
  }

  /** Whether a cell has an answer in it, given each sample's copy, computed. */
  boolean areShownBy(SheetArea cell, List<Workbook> copies) {
    List<CopyableValues> shown =
        copies.stream()
            .map(copy -> copy.indexOf(cell.sheet()) < 0 ? null : copy.cell(cell).value())
            .map(CopyableValues::in)
            .toList();
    for (SampledAnswer answer : answersToHide) {
      int sample = 0;
      while (sample < shown.size()
          && shown.get(sample).reveals(answer.values().get(sample), answer.varies())) {
        sample++;
      }
      if (sample == shown.size() && !answer.sharedPrecedents().contains(cell)) {
        return true;
      }
    }
    return false;
  }

  /** One answer over the samples. */
  private record SampledAnswer(
      List<ValueEval> values, boolean varies, Set<SheetArea> sharedPrecedents) {}

  /**
   * What a student could copy from a cell: its value or a number in its text, also as percentages.
   */
  private record CopyableValues(List<StudentAnswer> plain, List<StudentAnswer> percentages) {
    static CopyableValues in(@Nullable ValueEval value) {
      CopyableValues shown = new CopyableValues(new ArrayList<>(), new ArrayList<>());
      if (value instanceof NumberEval number) {
        shown.plain.add(StudentAnswer.of(number));
        shown.percentages.add(StudentAnswer.of(new NumberEval(number.getNumberValue() / 100)));
      } else if (value instanceof StringEval text && !text.getStringValue().isEmpty()) {
        shown.plain.add(StudentAnswer.of(text));
        for (MatchResult number : NUMBER.matcher(text.getStringValue()).results().toList()) {
          shown.plain.add(StudentAnswer.of(new StringEval(number.group())));
          shown.percentages.add(StudentAnswer.of(new StringEval(number.group() + "%")));
        }
      }
      return shown;
    }

    /**
     * An answer that is the same in every sample is met by chance too often to be matched loosely.
     */
    boolean reveals(ValueEval answer, boolean loosely) {
      double tolerance = loosely ? StudentAnswer.DEFAULT_TOLERANCE : 0;
      return Stream.concat(plain.stream(), loosely ? percentages.stream() : Stream.empty())
          .anyMatch(reading -> reading.matches(answer, tolerance));
    }
  }
}
