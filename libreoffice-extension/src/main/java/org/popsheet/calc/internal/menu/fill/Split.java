package org.popsheet.calc.internal.menu.fill;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.menu.jobs.MessageText;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.jobs.FillPreview;

/**
 * How a file is divided among workbooks: not at all, by series, or by the values in a column.
 *
 * @param option WIDE, BY or none
 * @param column the heading, for BY
 */
record Split(Advice.@Nullable Option option, String column) {
  static final Split NONE = new Split(null, "");
  static final Split SERIES = new Split(Advice.Option.WIDE, "");

  static Split by(String column) {
    return new Split(Advice.Option.BY, column);
  }

  /** The splits that some messages propose, the likeliest first. */
  static Stream<Split> advisedBy(List<Message> messages) {
    return MessageText.choices(messages)
        .flatMap(
            choice ->
                switch (choice.option()) {
                  case WIDE -> Stream.of(SERIES);
                  case BY -> choice.candidates().stream().map(Split::by);
                  default -> Stream.empty();
                });
  }

  /** Every split that is worth offering for a file. */
  static List<Split> offered(FillPreview preview, Split current) {
    return Stream.of(
            Stream.of(NONE),
            preview.series().isEmpty() ? Stream.<Split>empty() : Stream.of(SERIES),
            preview.splitColumns().stream().map(Split::by),
            advisedBy(preview.problems()),
            advisedBy(preview.notes()),
            Stream.of(current))
        .flatMap(splits -> splits)
        .distinct()
        .toList();
  }

  ReadOptions addTo(ReadOptions options) {
    return option == null ? options : options.with(option, "", column);
  }

  Message label() {
    return FillCommand.TEXTS.get("split." + (option == null ? "NONE" : option), column);
  }
}
