package org.popsheet.workbook.data.match;

import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;

/** Recognises the totals, notes and comments that people write around a table. */
final class NonDataRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "σ|(grand|sub)?tota(l|ls|is)(geral)?|sums?|somas?|somatori[oa]|mean|average|media");
  private static final Pattern GAP = Pattern.compile("[\\s:=]+");

  /** A longer text is a sentence, not the label of a total. */
  private static final int MAX_CHARACTERS = 60;

  /** With fewer letters, a text such as "12 kg" is more likely a mistyped value than a note. */
  private static final int MIN_PROSE_LETTERS = 6;

  private NonDataRows() {}

  /** Whether this is the label of a row of totals or means: Σ, "Total:", "North total". */
  static boolean isTotal(DataCell label) {
    String text = label.shown();
    if (!(label instanceof DataCell.Text) || text.length() > MAX_CHARACTERS || !hasWord(text)) {
      return false;
    }
    String[] words = GAP.split(text.replace('∑', 'Σ'), 0);
    return words.length > 0 && (isTotal(words[0]) || isTotal(words[words.length - 1]));
  }

  /** Whether the label is such a word and nothing else. */
  static boolean isOnlyTotal(DataCell label) {
    return isTotal(label.shown().replace('∑', 'Σ'));
  }

  private static boolean isTotal(String word) {
    return TOTAL.matcher(Words.fold(word)).matches();
  }

  private static boolean hasWord(String text) {
    return text.chars().anyMatch(c -> Character.isLetter(c) || c == '∑');
  }

  /** Whether the cell reads as a sentence or a note, and not as a mistyped value. */
  static boolean isProse(DataCell cell) {
    String text = cell.shown();
    return cell instanceof DataCell.Text
        && !CellReader.isNumberOrDate(cell)
        && (isComment(cell)
            || (text.indexOf(' ') > 0
                && text.chars().filter(Character::isLetter).count() >= MIN_PROSE_LETTERS));
  }

  static boolean isComment(DataCell cell) {
    String text = cell.shown();
    return cell instanceof DataCell.Text
        && (text.startsWith("# ")
            || text.startsWith("//")
            || text.startsWith("* ")
            || text.equals("#"));
  }
}
