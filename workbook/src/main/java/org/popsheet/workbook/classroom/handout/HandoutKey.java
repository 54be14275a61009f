package org.popsheet.workbook.classroom.handout;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/**
 * What a key's folder records in {@value #FILE}, beside each student's worked workbook. Teachers
 * keep keys, so every later release must read formats 1 and 2.
 *
 * @param worksheet see {@link WorksheetIdentity}; empty in format 1
 */
public record HandoutKey(long seed, String worksheet, List<Student> students) {
  public static final String FILE = "handout.properties";
  private static final int FORMAT = 2;

  /** Format 1 told namesakes apart only by a number after the name. */
  private static final Pattern NAMESAKE_NUMBER = Pattern.compile(" \\(\\d+\\)$");

  /**
   * One student.
   *
   * @param name different from everybody else's
   * @param file the name of their workbook, without ".xlsx"
   * @param id what that workbook is stamped with
   * @param person as the roster has them
   * @param left whether they are off the roster; the sheet that they were given can still be marked
   */
  public record Student(
      String name, String file, String id, Person person, Draw draw, boolean left) {
    public Path workbookIn(Path folder) {
      return FileNames.resolve(folder, file + ".xlsx");
    }

    public Student listedAs(Person listed) {
      return new Student(name, file, id, listed, draw, left);
    }

    /** The name on their sheet, which does not depend on who else has it if an id sets it apart. */
    public String shownName() {
      return person.ids().contains(draw.source()) ? person.name() : name;
    }
  }

  /**
   * What a problem follows from, with the seed.
   *
   * @param source the student's id, or their name if they had none
   * @param attempt how many draws were passed over, as unusable or as somebody else's
   */
  public record Draw(String source, int attempt) {}

  /** Reads the key in a folder. */
  public static HandoutKey read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw Refusal.of(HandoutTexts.TEXTS, "key.missing", FileNames.show(folder), FILE);
    }
    try {
      Properties entries = new Properties();
      entries.load(new StringReader(new String(InputFiles.bytes(file), StandardCharsets.UTF_8)));
      int format = Integer.parseInt(entries.getProperty("format", ""));
      if (format > FORMAT) {
        throw Refusal.of(HandoutTexts.TEXTS, "key.newer", FileNames.show(file), format);
      }
      List<Student> students = new ArrayList<>();
      for (int i = 1; i <= Integer.parseInt(entries.getProperty("students", "")); i++) {
        String prefix = "student." + i + ".";
        students.add(student(field -> entries.getProperty(prefix + field, "")));
      }
      return new HandoutKey(
          Long.parseLong(entries.getProperty("seed", "")),
          entries.getProperty("worksheet", ""),
          students);
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.of(HandoutTexts.TEXTS, "key.damaged", FileNames.show(file));
    }
  }

  private static Student student(UnaryOperator<String> field) {
    String name = field.apply("name");
    String file = field.apply("file");
    String id = field.apply("id");
    if (name.isEmpty() || id.isEmpty() || !file.matches("[^/\\\\]+")) {
      throw new IllegalArgumentException(name);
    } else if (field.apply("draw").isEmpty()) {
      Person person = Person.named(NAMESAKE_NUMBER.matcher(name).replaceFirst(""));
      return new Student(name, file, id, person, new Draw(name, 0), false);
    }
    return new Student(
        name,
        file,
        id,
        new Person(
            field.apply("listed"),
            field.apply("email"),
            field.apply("number"),
            field.apply("platform_id")),
        new Draw(field.apply("draw"), Integer.parseInt(field.apply("attempt"))),
        field.apply("left").equals("true"));
  }

  /** The students who are on the roster. */
  public List<Student> enrolled() {
    return students.stream().filter(student -> !student.left()).toList();
  }

  /** Writes {@value #FILE}. Properties.store would add the date, and shuffle the lines. */
  public void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    append(text, "format", FORMAT);
    append(text, "seed", seed);
    append(text, "worksheet", worksheet);
    append(text, "students", students.size());
    for (int i = 0; i < students.size(); i++) {
      Student student = students.get(i);
      String prefix = "student." + (i + 1) + ".";
      append(text, prefix + "name", student.name());
      append(text, prefix + "file", student.file());
      append(text, prefix + "id", student.id());
      append(text, prefix + "listed", student.person().name());
      append(text, prefix + "email", student.person().email());
      append(text, prefix + "number", student.person().number());
      append(text, prefix + "platform_id", student.person().platformId());
      append(text, prefix + "draw", student.draw().source());
      append(text, prefix + "attempt", student.draw().attempt());
      append(text, prefix + "left", student.left() ? "true" : "");
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void append(StringBuilder text, String key, Object value) {
    if (!value.toString().isEmpty()) {
      text.append(key + "=" + value.toString().replace("\\", "\\\\") + "\n");
    }
  }
}
