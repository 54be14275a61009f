package org.popsheet.workbook.classroom.handout.roster;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds who on one class list is who on another: by their ids, and failing that by their names. */
public final class PersonMatcher {
  private final List<Person> from;
  private final List<Person> to;
  private final Map<Integer, Integer> pairs = new TreeMap<>();
  private final Set<Integer> taken = new HashSet<>();

  private PersonMatcher(List<Person> from, List<Person> to) {
    this.from = from;
    this.to = to;
  }

  /** For each position in {@code from} that has a certain match, its position in {@code to}. */
  public static Map<Integer, Integer> certain(List<Person> from, List<Person> to) {
    return new PersonMatcher(from, to).match(false);
  }

  /** The same, and namesakes whom no id tells apart are paired in the order of the lists. */
  public static Map<Integer, Integer> withNamesakesInOrder(List<Person> from, List<Person> to) {
    return new PersonMatcher(from, to).match(true);
  }

  private Map<Integer, Integer> match(boolean inOrder) {
    for (Function<Person, String> id :
        List.<Function<Person, String>>of(Person::email, Person::number, Person::platformId)) {
      pairBy(id, false, (one, other) -> true);
    }
    pairBy(Person::name, inOrder, (one, other) -> !one.contradicts(other));
    pairBy(
        person -> String.join(" ", new TreeSet<>(person.nameWords())),
        inOrder,
        (one, other) -> !one.contradicts(other));
    return pairs;
  }

  private void pairBy(
      Function<Person, String> field, boolean inOrder, BiPredicate<Person, Person> allowed) {
    Map<String, List<Integer>> targets = groups(to, taken, field);
    groups(from, pairs.keySet(), field)
        .forEach(
            (value, sources) -> {
              List<Integer> candidates = targets.getOrDefault(value, List.of());
              if (inOrder || (sources.size() == 1 && candidates.size() == 1)) {
                sources.forEach(source -> pairWithFirst(source, candidates, allowed));
              }
            });
  }

  private void pairWithFirst(
      int source, List<Integer> candidates, BiPredicate<Person, Person> allowed) {
    for (int target : candidates) {
      if (allowed.test(from.get(source), to.get(target)) && taken.add(target)) {
        pairs.put(source, target);
        return;
      }
    }
  }

  private static Map<String, List<Integer>> groups(
      List<Person> people, Set<Integer> paired, Function<Person, String> field) {
    return IntStream.range(0, people.size())
        .filter(i -> !paired.contains(i) && !field.apply(people.get(i)).isEmpty())
        .boxed()
        .collect(Collectors.groupingBy(i -> field.apply(people.get(i))));
  }
}
