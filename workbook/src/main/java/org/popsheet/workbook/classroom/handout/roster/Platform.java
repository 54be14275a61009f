package org.popsheet.workbook.classroom.handout.roster;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.io.SafeNames;

/** The learning platform that a class list came from, and how it names the files in its zips. */
public enum Platform {
  /** Moodle's grading worksheet. Its gradebook export has no ids that its zips use. */
  MOODLE,
  CANVAS,
  NONE;

  /** The start of Ana Sá_501_assignsubmission_file/work.xlsx. Old versions have no folder. */
  private static final Pattern MOODLE_NAME =
      Pattern.compile("(.*?)_(\\d+)_assign(?:submission|feedback)_.*");

  private static final String DATE = "(?:20\\d\\d_\\d\\d_\\d\\d|\\d\\d_\\d\\d_20\\d\\d)(?!\\d)";

  /** Such as saana_LATE_501_7788_work.xlsx, in which 7788 is the attachment's id; not a date. */
  private static final Pattern CANVAS_NAME =
      Pattern.compile("(?i)([^_\\s]*)(?:_LATE)?_(?!" + DATE + ")(\\d+)_\\d+_.+");

  /** The name under which the platform gives {@code work}.xlsx to this student. */
  public String uploadName(Person student, String work) {
    // Both split the name at each "_", and Canvas takes the first number for the id.
    String file = withoutUnderscores(work) + ".xlsx";
    return this == MOODLE
        ? "%s_%s_assignfeedback_file_%s"
            .formatted(withoutUnderscores(student.name()), student.platformId(), file)
        : "%s_%s_%s".formatted(letters(student.name()), student.platformId(), file);
  }

  private static String withoutUnderscores(String text) {
    String safe = new SafeNames().claim(text).replace('_', ' ').strip();
    return safe.matches("(?s)[\\p{L}\\p{N}].*") ? safe : "x" + safe;
  }

  private static String letters(String name) {
    String letters = Words.fold(name).replaceAll("[^a-z]", "");
    return letters.isEmpty() ? "student" : new SafeNames().claim(letters);
  }

  /** Whether Canvas named a file as one that came after the due date. */
  public static boolean isLate(String name) {
    Matcher parts = CANVAS_NAME.matcher(name);
    return parts.matches() && !Character.isDigit(name.charAt(parts.end(1) + 1));
  }

  /** Whose a file or folder is by the name that a platform gave it, if one did. */
  public static Optional<Person> senderOf(String name) {
    return Stream.of(MOODLE_NAME, CANVAS_NAME)
        .map(pattern -> pattern.matcher(name))
        .filter(Matcher::matches)
        .map(parts -> new Person(parts.group(1), "", "", parts.group(2)))
        .findFirst();
  }
}
