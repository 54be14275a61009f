package org.popsheet.workbook.classroom.grade.submission;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.roster.Person;

/**
 * Tells from a file's name and folders who handed it in, which may not be whose sheet it is. The
 * outermost name decides: in "Ana/Bo.xlsx" Ana hands in a file that was called after Bo.
 */
public final class SenderFinder {
  /** A shorter word or id is too often in a name by chance, as in "week 12". */
  private static final int MIN_CLUE_LENGTH = 3;

  private final List<Clues> students;

  /**
   * What may stand for a student in a name.
   *
   * @param letters those of the name in any order, since Canvas runs it together, surname first
   */
  private record Clues(
      HandoutKey.Student student, Set<String> name, List<Set<String>> others, String letters) {}

  public SenderFinder(List<HandoutKey.Student> students) {
    this.students = students.stream().map(SenderFinder::clues).toList();
  }

  private static Clues clues(HandoutKey.Student student) {
    Person person = student.person();
    List<Set<String>> others =
        person.ids().stream()
            .filter(id -> id.length() >= MIN_CLUE_LENGTH)
            .map(Person::words)
            .toList();
    return new Clues(student, person.nameWords(), others, sortedLetters(person.name()));
  }

  private static String sortedLetters(String text) {
    char[] letters = Words.fold(text).toCharArray();
    Arrays.sort(letters);
    return new String(letters);
  }

  /** The student whom the path names; several if it fits several, as with namesakes; or none. */
  public List<HandoutKey.Student> senders(HandedInFile file) {
    Person sender = file.platformSender().orElse(null);
    if (sender != null) {
      return firstOf(
          () -> where(one -> one.student().person().platformId().equals(sender.platformId())),
          () -> namedIn(sender.name()));
    }
    return Stream.concat(file.folders().stream(), Stream.of(file.stem()))
        .map(this::namedIn)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * For a file that does not say whose it is: a part of a name will do, if only one student has it.
   */
  public List<HandoutKey.Student> likelySenders(HandedInFile file) {
    Set<String> words = Person.words(String.join(" ", file.folders()) + " " + file.stem());
    List<HandoutKey.Student> found =
        words.stream()
            .filter(word -> word.length() >= MIN_CLUE_LENGTH)
            .map(word -> where(one -> one.name().contains(word)))
            .filter(bearers -> bearers.size() == 1)
            .flatMap(List::stream)
            .distinct()
            .toList();
    return firstOf(() -> senders(file), () -> found.size() == 1 ? found : List.of());
  }

  private List<HandoutKey.Student> namedIn(String text) {
    Set<String> words = Person.words(text);
    Set<String> runTogether =
        words.stream().map(SenderFinder::sortedLetters).collect(Collectors.toSet());
    List<Clues> named =
        students.stream()
            .filter(one -> !one.name().isEmpty())
            .filter(
                one ->
                    words.containsAll(one.name())
                        || (one.name().size() > 1 && runTogether.contains(one.letters())))
            .toList();
    // "Ana Maria" does not name Ana.
    Predicate<Clues> isPartOfLonger =
        one ->
            named.stream()
                .anyMatch(
                    other ->
                        other.name().size() > one.name().size()
                            && other.name().containsAll(one.name()));
    return firstOf(
        () -> where(one -> one.others().stream().anyMatch(words::containsAll)),
        () -> named.stream().filter(isPartOfLonger.negate()).map(Clues::student).toList());
  }

  private List<HandoutKey.Student> where(Predicate<Clues> test) {
    return students.stream().filter(test).map(Clues::student).toList();
  }

  private static <T> List<T> firstOf(Supplier<List<T>> preferred, Supplier<List<T>> otherwise) {
    List<T> found = preferred.get();
    return found.isEmpty() ? otherwise.get() : found;
  }
}
