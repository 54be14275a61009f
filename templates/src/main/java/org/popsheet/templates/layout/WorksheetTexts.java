package org.popsheet.templates.layout;

import java.util.List;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;

/**
 * A worksheet's texts in one language. A key that its own properties file lacks, such as {@code
 * heading.inputs}, is looked up in the file that all worksheets share.
 */
record WorksheetTexts(Texts own, Language language) {
  private static final Texts COMMON = Texts.of(WorksheetTexts.class, "common");

  boolean has(String key) {
    return own.has(key) || COMMON.has(key);
  }

  String get(String key, Object... arguments) {
    return (own.has(key) ? own : COMMON).get(key, arguments).in(language);
  }

  /** A text whose parts, such as a label and its unit, stand between bars. */
  List<String> parts(String key) {
    return List.of(get(key).split(" *\\| *", -1));
  }

  WorksheetTexts in(Language other) {
    return new WorksheetTexts(own, other);
  }

  /** A column's header on one line. */
  String heading(Field column) {
    return get("column." + column.key).replace('\n', ' ');
  }
}
