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
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/**
 * What a key's folder records in {@value #FILE}, beside each student's worked workbook. Teachers
 * keep keys, so every later release must read format 1.
 */
public record HandoutKey(long seed, List<Student> students) {
  public static final String FILE = "handout.properties";
  private static final int FORMAT = 1;

  /**
   * One student.
   *
   * @param file the name of their workbook, without ".xlsx"
   * @param id what that workbook is stamped with
   */
  public record Student(String name, String file, String id) {
    public Path workbookIn(Path folder) {
      return FileNames.resolve(folder, file + ".xlsx");
    }
  }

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
        students.add(
            new Student(
                entry(entries, i, "name"), entry(entries, i, "file"), entry(entries, i, "id")));
      }
      return new HandoutKey(Long.parseLong(entries.getProperty("seed", "")), students);
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.of(HandoutTexts.TEXTS, "key.damaged", FileNames.show(file));
    }
  }

  private static String entry(Properties entries, int student, String field) {
    String value = entries.getProperty("student." + student + "." + field, "");
    if (value.isEmpty() || (field.equals("file") && value.matches("(?s).*[/\\\\].*"))) {
      throw new IllegalArgumentException(field);
    }
    return value;
  }

  /** Writes {@value #FILE}. Properties.store would add the date, and shuffle the lines. */
  public void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    text.append("format=" + FORMAT + "\nseed=" + seed + "\nstudents=" + students.size() + "\n");
    for (int i = 0; i < students.size(); i++) {
      Student student = students.get(i);
      String prefix = "student." + (i + 1);
      text.append(prefix + ".name=" + student.name().replace("\\", "\\\\") + "\n");
      text.append(
          prefix + ".file=" + student.file() + "\n" + prefix + ".id=" + student.id() + "\n");
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
