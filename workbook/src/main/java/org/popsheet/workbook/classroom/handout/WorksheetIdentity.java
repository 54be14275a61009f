package org.popsheet.workbook.classroom.handout;

import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Says which worksheet a handout was made from, so that running it again for a late joiner can
 * leave the others' files alone. A built-in worksheet stays the same one from release to release,
 * although its layout changes; a teacher's own is another once it is edited.
 *
 * @param text as the key records it
 */
public record WorksheetIdentity(String text, boolean builtIn, Language language) {
  public static WorksheetIdentity builtIn(String name, Language language) {
    return new WorksheetIdentity(name + " " + language.code(), true, language);
  }

  public static WorksheetIdentity ofFile(byte[] template, Language language) {
    long hash = StableHash.of(Base64.getEncoder().encodeToString(template));
    return new WorksheetIdentity(
        HexFormat.of().toHexDigits(hash) + " " + language.code(), false, language);
  }

  /**
   * Whether a key was made from this worksheet. Format 1 does not say, so a workbook is compared.
   */
  boolean made(HandoutKey key, Path keyFolder, ProblemGenerator generator) {
    if (!key.worksheet().isEmpty()) {
      return key.worksheet().equals(text);
    }
    for (HandoutKey.Student student : key.students()) {
      Workbook saved =
          WorkedProblem.saved(student, keyFolder).map(WorkedProblem::book).orElse(null);
      if (saved != null) {
        Workbook drawn = generator.problem(key.seed(), student.draw().source()).book();
        new OwnerStamp(student.id(), true).write(drawn, student.name(), language);
        return OwnerStamp.isIn(language, saved)
            && (builtIn ? hasNames(drawn, saved) : showsTheSame(drawn, saved));
      }
    }
    return false;
  }

  private static boolean hasNames(Workbook drawn, Workbook saved) {
    return Stream.of(NamePrefix.IN, NamePrefix.ASK)
        .allMatch(prefix -> prefix.names(drawn).keySet().containsAll(prefix.names(saved).keySet()));
  }

  /** Whether the answers, and all that is typed in the drawn workbook, are in the saved one. */
  private static boolean showsTheSame(Workbook drawn, Workbook saved) {
    Set<SheetArea> answers = WorkedProblem.work(drawn).cells().keySet();
    return hasNames(saved, drawn)
        && hasNames(drawn, saved)
        && WorkbookCells.filled(drawn).stream()
            .filter(cell -> drawn.cell(cell).formula() == null || answers.contains(cell))
            .allMatch(
                cell ->
                    saved.indexOf(cell.sheet()) >= 0
                        && WorkbookCells.same(
                            WorkbookCells.value(drawn, cell), WorkbookCells.value(saved, cell)));
  }
}
