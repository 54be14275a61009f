package org.popsheet.calc.internal.menu.fill;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.io.Advice;

/**
 * Something that the user can settle about the data: where an input comes from, or how the file is
 * to be read.
 *
 * @param input the template's input, or empty for a question about the file
 * @param option what a listed answer gives: MAP for an input
 * @param answers the option's value, by the text that the list shows for it
 * @param values the values that the template allows the input, if it lists them
 * @param assumed the text of the answer that holds if none is given
 * @param takesValue whether anything else that is typed is the input's value
 */
record Question(
    Message label,
    String input,
    Advice.Option option,
    Map<String, String> answers,
    List<String> values,
    String assumed,
    boolean takesValue) {
  /** The same from one preview to the next. */
  String key() {
    return option + " " + input;
  }

  /** What its drop-down list shows. */
  String[] items() {
    return Stream.concat(values.stream(), answers.keySet().stream())
        .distinct()
        .toArray(String[]::new);
  }

  boolean isAboutInput() {
    return !input.isEmpty();
  }

  /** Whether typed text answers it. An input's column can also be given by its letter. */
  boolean accepts(String text) {
    return answers.containsKey(text) || (isAboutInput() && !text.isEmpty());
  }

  ReadOptions answer(ReadOptions options, String text) {
    String listed = answers.get(text);
    return listed != null
        ? options.with(option, input, listed)
        : options.with(takesValue ? Advice.Option.SET : option, input, text);
  }
}
