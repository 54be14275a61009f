package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.CountFormat;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** A table with many series over the same times, each of which makes a workbook. */
interface WideTable {
  /** Each series' heading or label. */
  List<String> names();

  /** Reads what the series share, or throws a {@link Refusal}. Adds to the notes on the file. */
  Cells open(ReadOptions options, List<Message> notes);

  /**
   * The cells of a wide table.
   *
   * @param shared the times, and any other column that is the same for every series
   * @param series each one's values, and any parameters of its own
   */
  record Cells(
      int times,
      Map<TemplateInput, RawColumn> shared,
      IntFunction<Map<TemplateInput, RawColumn>> series) {}

  /** A wide file may hold as many values as a long one has rows. */
  static void checkSize(Message file, int series, int times) {
    DatasetReader.checkSize(file, times);
    if ((long) series * times > Limits.INPUT_ROWS) {
      throw Refusal.of(
          TEXTS,
          "limit.values",
          file,
          CountFormat.show(series),
          CountFormat.show(times),
          CountFormat.show(Limits.INPUT_ROWS));
    }
  }

  /** A workbook for each series. A fault in the times refuses the file, and so is said once. */
  default MatchedFile match(
      WideInputs inputs,
      DatasetReader reader,
      ReadOptions options,
      Message file,
      List<Message> notes) {
    Cells cells = open(options, notes);
    InputMatcher.noteExamples(
        reader.inputs().stream()
            .filter(
                input ->
                    !reader.setValues().containsKey(input.name())
                        && !cells.shared().containsKey(input)
                        && !cells.series().apply(0).containsKey(input))
            .toList(),
        notes);
    DatasetReader.Origin origin = new DatasetReader.Origin(file, notes, List::of);
    reader.read(
        cells.shared(), List.of(), origin, new ProblemCollector(file), saidForEachSeries -> {});
    List<String> names = names();
    return new MatchedFile(
        notes,
        names.size(),
        i ->
            new MatchedFile.Group(
                names.get(i),
                cells.times(),
                groupNotes -> {
                  Map<TemplateInput, RawColumn> columns = new LinkedHashMap<>(cells.shared());
                  columns.putAll(cells.series().apply(i));
                  if (!inputs.target().is(TemplateInput.Rule.GAPS)) {
                    trim(columns, Objects.requireNonNull(columns.get(inputs.target())));
                  }
                  Message source = TEXTS.get("series", file, MessageLists.shortened(names.get(i)));
                  return reader.read(
                      columns, List.of(), origin, new ProblemCollector(source), groupNotes);
                }));
  }

  /** The mean of an input's replicates, with a note on the file. */
  static RawColumn averaged(
      TemplateInput input, List<RawColumn> replicates, Message file, List<Message> notes) {
    List<String> names = replicates.stream().map(RawColumn::name).toList();
    notes.add(
        TEXTS.get(
            names.size() > 1 ? "wide.averaged" : "wide.shared",
            file,
            input.name(),
            MessageLists.quoted(names)));
    return RawColumn.mean(replicates);
  }

  /** Series begin and end at different times, which is no gap in any of them. */
  private static void trim(Map<TemplateInput, RawColumn> columns, RawColumn series) {
    int[] given =
        IntStream.range(0, series.cells().size())
            .filter(i -> !isMissing(series.cells().get(i).content()))
            .toArray();
    if (given.length > 0) {
      columns.replaceAll(
          (input, column) ->
              input.isColumn() ? column.slice(given[0], given[given.length - 1] + 1) : column);
    }
  }

  static boolean isMissing(DataCell cell) {
    return cell.isBlank() || CellReader.isMissingValueMark(cell);
  }
}
