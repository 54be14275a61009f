package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Message;

/**
 * The values for one workbook, under their inputs' names. An input that is not here keeps the
 * template's example.
 *
 * @param source the file and group, for messages about the data as a whole
 * @param columns all of one length, in their final order
 * @param matrices rows, the labels' row and column included
 * @param notes what was assumed or passed over in reading it, in words that name no option
 */
public record Dataset(
    Message source,
    Map<String, InputValue> cells,
    Map<String, List<InputValue>> columns,
    Map<String, List<List<InputValue>>> matrices,
    List<Message> notes) {

  /** Data that was taken as it stands. */
  public Dataset(
      Message source,
      Map<String, InputValue> cells,
      Map<String, List<InputValue>> columns,
      Map<String, List<List<InputValue>>> matrices) {
    this(source, cells, columns, matrices, List.of());
  }
}
