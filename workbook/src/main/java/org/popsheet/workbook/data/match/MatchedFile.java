package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Refusal;

/**
 * One input file, divided among the workbooks that it makes. Their values are read on demand, on
 * any thread, so that only those being written are in memory.
 *
 * @param notes what was left out of the file, or assumed about it
 * @param size the number of workbooks
 * @param parts each of them, counting from 0
 */
public record MatchedFile(List<Message> notes, int size, IntFunction<Group> parts) {
  /** A file that cannot be used, as one group whose reading is refused. */
  public static MatchedFile refused(List<Message> problems) {
    return of(
        List.of(),
        0,
        notes -> {
          throw new Refusal(problems);
        });
  }

  /** A file that makes one workbook. */
  static MatchedFile of(
      List<Message> notes, int rows, Function<Consumer<Message>, Dataset> reader) {
    return new MatchedFile(notes, 1, index -> new Group("", rows, reader));
  }

  /**
   * The data of one workbook.
   *
   * @param label its group, or its number among the file's rows; empty for the whole file
   * @param rows how much there is of it
   * @param reader gives the values or throws a Refusal, and passes any notes to its argument
   */
  public record Group(String label, int rows, Function<Consumer<Message>, Dataset> reader) {}
}
