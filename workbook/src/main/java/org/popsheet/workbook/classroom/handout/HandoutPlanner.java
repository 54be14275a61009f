package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.classroom.handout.roster.PersonMatcher;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.QuestionNameChecks;
import org.popsheet.workbook.template.Template;

/**
 * Checks a template for handing out, and gives each student a file name, a draw and an id. It
 * writes nothing. If the folder has this handout already, its students keep what they were given.
 */
public final class HandoutPlanner {
  private final Template template;
  private final ProblemGenerator generator;
  private final WorksheetIdentity worksheet;
  private final long seed;
  private final HandoutFolder folder;
  private final Consumer<Message> notes;

  private final SafeNames files = new SafeNames();
  private final Set<String> names = new HashSet<>();
  private final Set<String> sources = new HashSet<>();
  private final Set<Long> problems = new HashSet<>();
  private final Set<String> kept = new HashSet<>();

  /**
   * A handout that is ready to be written.
   *
   * @param kept the ids of the students whose worked workbook is there, and stays as it is
   */
  public record Plan(HandoutKey key, Set<String> kept) {}

  public HandoutPlanner(
      Template template,
      WorksheetIdentity worksheet,
      long seed,
      HandoutFolder folder,
      Consumer<Message> notes) {
    this.template = template;
    this.generator = new ProblemGenerator(template);
    this.worksheet = worksheet;
    this.seed = seed;
    this.folder = folder;
    this.notes = notes;
  }

  /** Refuses a template that has no questions, or whose question names are at fault. */
  public void checkTemplate() {
    Workbook book = template.book();
    List<Message> faults = new ArrayList<>(QuestionNameChecks.faults(book));
    if (NamePrefix.ASK.names(book).isEmpty()) {
      faults.add(HandoutTexts.TEXTS.get("noQuestions"));
    }
    if (!faults.isEmpty()) {
      throw new Refusal(
          faults.stream()
              .map(fault -> HandoutTexts.TEXTS.get("about", template.fileName(), fault))
              .toList());
    }
    if (!generator.hasDraws()) {
      notes.accept(HandoutTexts.TEXTS.get("noDraws", template.fileName()));
    }
  }

  /** Plans for a roster, once. Refused if no problem can be drawn for somebody. */
  public Plan plan(List<Person> roster, Phases phases) {
    HandoutKey before = folder.keyWithSeed(seed).orElse(new HandoutKey(seed, "", List.of()));
    boolean keepsFiles = worksheet.made(before, folder.key(), generator);
    List<HandoutKey.Student> earlier = before.students();
    for (HandoutKey.Student student : earlier) {
      files.claim(student.file());
      names.add(student.name());
      sources.add(student.draw().source());
    }
    Map<Integer, Integer> known =
        PersonMatcher.withNamesakesInOrder(
            roster, earlier.stream().map(HandoutKey.Student::person).toList());
    List<HandoutKey.Student> leavers = keepsFiles ? leavers(earlier, known.values()) : List.of();
    Map<Integer, HandoutKey.Student> planned = new TreeMap<>();
    // Those who have a problem come first, so that it is a newcomer who draws again.
    phases.run(
        HandoutTexts.TEXTS.get("phase.draw"),
        IntStream.range(0, roster.size())
            .boxed()
            .sorted(Comparator.comparing(i -> known.getOrDefault(i, earlier.size())))
            .toList(),
        i -> {
          Integer index = known.get(i);
          planned.put(
              i,
              index == null
                  ? newcomer(roster.get(i))
                  : returning(earlier.get(index), roster.get(i), keepsFiles));
        });
    if (!kept.isEmpty()) {
      notes.accept(HandoutTexts.TEXTS.get("kept", kept.size()));
    }
    List<HandoutKey.Student> all =
        Stream.concat(planned.values().stream(), leavers.stream()).toList();
    return new Plan(new HandoutKey(seed, worksheet.text(), all), kept);
  }

  private List<HandoutKey.Student> leavers(
      List<HandoutKey.Student> earlier, Collection<Integer> staying) {
    List<HandoutKey.Student> leavers = new ArrayList<>();
    Set<Integer> stay = Set.copyOf(staying);
    for (int i = 0; i < earlier.size(); i++) {
      HandoutKey.Student one = earlier.get(i);
      if (!stay.contains(i)) {
        leavers.add(
            new HandoutKey.Student(
                one.name(), one.file(), one.id(), one.person(), one.draw(), true));
        WorkedProblem.saved(one, folder.key())
            .ifPresent(saved -> problems.add(saved.answersHash()));
        if (!one.left()) {
          notes.accept(HandoutTexts.TEXTS.get("left", one.name()));
        }
      }
    }
    return leavers;
  }

  private HandoutKey.Student returning(HandoutKey.Student before, Person listed, boolean keep) {
    Person person = listed.completedBy(before.person());
    WorkedProblem saved = keep ? WorkedProblem.saved(before, folder.key()).orElse(null) : null;
    if (saved == null) {
      return drawn(before.name(), before.file(), person, before.draw().source());
    }
    problems.add(saved.answersHash());
    kept.add(before.id());
    return new HandoutKey.Student(
        before.name(), before.file(), before.id(), person, before.draw(), false);
  }

  private HandoutKey.Student newcomer(Person person) {
    Optional<String> id = person.ids().stream().filter(one -> !sources.contains(one)).findFirst();
    String name = person.name();
    if (names.contains(name) && id.isPresent()) {
      name = "%s (%s)".formatted(name, id.get());
    }
    for (int number = 2; !names.add(name); number++) {
      name = "%s (%s)".formatted(person.name(), number);
    }
    if (!name.equals(person.name())) {
      notes.accept(HandoutTexts.TEXTS.get("namesake", person.name(), name));
    }
    sources.add(id.orElse(name));
    return drawn(name, files.claim(name), person, id.orElse(name));
  }

  private HandoutKey.Student drawn(String name, String file, Person person, String source) {
    ProblemGenerator.Drawn drawn =
        generator.draw(seed, source, problem -> !problems.contains(problem.answersHash()));
    WorkedProblem problem = drawn.problem();
    if (!problems.add(problem.answersHash()) && generator.hasDraws()) {
      notes.accept(HandoutTexts.TEXTS.get("fewProblems", template.fileName()));
    }
    // The inputs are in the id, so a sheet from another template or seed is not taken for this one.
    long id =
        StableHash.of(
            seed,
            source,
            problem.answers().keySet(),
            problem.inputs().stream().map(ValueConverter::text).toList());
    HandoutKey.Draw draw = new HandoutKey.Draw(source, drawn.attempt());
    return new HandoutKey.Student(name, file, HexFormat.of().toHexDigits(id), person, draw, false);
  }
}
