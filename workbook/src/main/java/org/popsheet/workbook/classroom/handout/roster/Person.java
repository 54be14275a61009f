package org.popsheet.workbook.classroom.handout.roster;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Words;

/**
 * A student as a class list gives them. An id that the list lacks is empty.
 *
 * @param email in lower case
 * @param number the school's own id
 * @param platformId Canvas's user id, or Moodle's participant number, which is for one assignment
 */
public record Person(String name, String email, String number, String platformId) {
  public static Person named(String name) {
    return new Person(name, "", "", "");
  }

  /** The ids that there are, the most lasting first. */
  public List<String> ids() {
    return Stream.of(email, number, platformId).filter(id -> !id.isEmpty()).toList();
  }

  /** This person, with any id that they lack taken from another list's entry for them. */
  public Person completedBy(Person other) {
    return new Person(
        name,
        email.isEmpty() ? other.email : email,
        number.isEmpty() ? other.number : number,
        platformId.isEmpty() ? other.platformId : platformId);
  }

  /** The words of the name, so that "Sá, Ana" and "ANA SA" compare as equal. */
  public Set<String> nameWords() {
    return words(name);
  }

  /** The words and numbers of a text, in lower case and without accents. */
  public static Set<String> words(String text) {
    return Stream.of(text.split("[^\\p{L}\\p{M}\\p{N}]+"))
        .map(Words::fold)
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Whether the ids show that this is somebody else, whatever the names. */
  boolean contradicts(Person other) {
    return differ(email, other.email) || differ(number, other.number);
  }

  private static boolean differ(String id, String other) {
    return !id.isEmpty() && !other.isEmpty() && !id.equals(other);
  }
}
