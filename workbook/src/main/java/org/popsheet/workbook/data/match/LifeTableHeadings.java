package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popsheet.internal.spreadsheet.ranges.AmbiguousHeadings;
import org.popsheet.internal.spreadsheet.ranges.AmbiguousHeadings.Meaning;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * Settles by a life table's own numbers what its columns sx and mx hold, for the inputs with the
 * rules {@code survivors} and {@code fecundity}. A column px holds survival from age to age.
 */
final class LifeTableHeadings {
  private final Map<TemplateInput, RawColumn> columns;
  private final Message source;

  /** Notes name the file, so that those of its many groups are one note. */
  private final Message file;

  private final Consumer<Message> notes;
  private final double[] ages;

  /** The positions of the rows, youngest first. */
  private final int[] order;

  LifeTableHeadings(
      Map<TemplateInput, RawColumn> columns,
      Message source,
      Message file,
      Consumer<Message> notes) {
    this.columns = columns;
    this.source = source;
    this.file = file;
    this.notes = notes;
    int size =
        columns.entrySet().stream()
            .filter(c -> c.getKey().isColumn())
            .mapToInt(c -> c.getValue().cells().size())
            .max()
            .orElse(0);
    double[] given =
        column(Rule.KEY)
            .map(RawColumn::numbers)
            .orElseGet(() -> IntStream.range(0, size).asDoubleStream().toArray());
    order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> given[i]))
            .mapToInt(i -> i)
            .toArray();
    ages = IntStream.of(order).mapToDouble(i -> given[i]).toArray();
  }

  static boolean isInDoubt(TemplateInput input, Heading heading) {
    return (input.is(Rule.SURVIVORS)
            && (heading.isOnly("sx", input) || heading.isOnly("px", input)))
        || (input.is(Rule.FECUNDITY) && heading.isOnly("mx", input));
  }

  /** Replaces or removes those of {@code columns} that do not hold what their input needs. */
  static void settle(
      Map<TemplateInput, RawColumn> columns,
      Message source,
      Message file,
      Consumer<Message> notes) {
    for (Rule role : List.of(Rule.SURVIVORS, Rule.FECUNDITY)) {
      for (TemplateInput input : List.copyOf(columns.keySet())) {
        RawColumn column = Objects.requireNonNull(columns.get(input));
        if (input.is(role)
            && input.isColumn()
            && !column.named()
            && isInDoubt(input, column.heading())) {
          LifeTableHeadings table = new LifeTableHeadings(columns, source, file, notes);
          if (role == Rule.SURVIVORS) {
            table.settleSurvivors(input, column);
          } else {
            table.settleFecundity(input, column);
          }
        }
      }
    }
  }

  private Optional<RawColumn> column(Rule role) {
    return columns.entrySet().stream()
        .filter(c -> c.getKey().is(role) && c.getKey().isColumn())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Youngest first. */
  double[] ages() {
    return ages;
  }

  boolean isRead(Heading heading) {
    return columns.values().stream().anyMatch(column -> column.heading().equals(heading));
  }

  double[] byAge(RawColumn column) {
    double[] numbers = column.numbers();
    return IntStream.of(order).mapToDouble(i -> numbers[i]).toArray();
  }

  private void settleSurvivors(TemplateInput input, RawColumn sx) {
    RawColumn rival = sx.rival();
    double[] values = byAge(sx);
    Meaning meaning =
        sx.heading().isOnly("px", input)
            ? Meaning.OTHER
            : rival == null
                ? AmbiguousHeadings.ofSx(values)
                : AmbiguousHeadings.ofSx(values, byAge(rival));
    if (meaning == Meaning.UNSETTLED) {
      throw unsettled(rival == null ? "sx.unsettled" : "sx.disagrees", input, sx);
    } else if (meaning == Meaning.OTHER && rival != null && !isInDoubt(input, rival.heading())) {
      columns.put(input, rival);
      notes.accept(TEXTS.get("sx.passedOver", file, sx.name(), rival.name()));
    } else if (meaning == Meaning.OTHER) {
      columns.put(input, multiplied(sx, values));
      notes.accept(TEXTS.get("sx.multiplied", file, sx.name()));
    } else if (rival != null || Arrays.stream(values).noneMatch(value -> value > 1)) {
      notes.accept(TEXTS.get("sx.survivors", file, sx.name()));
    }
  }

  /** The last age's chance leads to no row, and may be missing. */
  private RawColumn multiplied(RawColumn survival, double[] chances) {
    List<RawColumn.Cell> cells = new ArrayList<>(survival.cells());
    double[] alive = products(chances);
    for (int i = 0; i < order.length; i++) {
      RawColumn.Cell cell = cells.get(order[i]);
      if (i < order.length - 1 && !(chances[i] >= 0 && chances[i] <= 1)) {
        throw Refusal.of(TEXTS, "sx.notChance", cell.place());
      }
      cells.set(order[i], cell.holding(new DataCell.Num(alive[i])));
    }
    return survival.holding(cells);
  }

  private static double[] products(double[] chances) {
    double[] alive = new double[chances.length];
    Arrays.setAll(alive, i -> i == 0 ? 1 : alive[i - 1] * chances[i - 1]);
    return alive;
  }

  private void settleFecundity(TemplateInput input, RawColumn mx) {
    Optional<double[]> survivors = survivors();
    if (survivors.isEmpty()) {
      return;
    }
    Meaning meaning = AmbiguousHeadings.ofMx(ages, survivors.get(), byAge(mx));
    if (meaning == Meaning.UNSETTLED) {
      throw unsettled("mx.unsettled", input, mx);
    }
    notes.accept(
        TEXTS.get(meaning == Meaning.USUAL ? "mx.fecundity" : "mx.deathRate", file, mx.name()));
    if (meaning == Meaning.OTHER) {
      columns.compute(input, (unused, deathRates) -> mx.rival());
    }
  }

  /** As given, or up to a factor from the deaths or their chances. */
  Optional<double[]> survivors() {
    return column(Rule.SURVIVORS)
        .map(this::byAge)
        .or(() -> column(Rule.DEATHS).map(this::byAge).map(LifeTableHeadings::sumsFromTheEnd))
        .or(
            () ->
                column(Rule.MORTALITY)
                    .map(this::byAge)
                    .map(LifeTableHeadings::afterChancesOfDying));
  }

  private static double[] sumsFromTheEnd(double[] deaths) {
    for (int i = deaths.length - 2; i >= 0; i--) {
      deaths[i] += deaths[i + 1];
    }
    return deaths;
  }

  private static double[] afterChancesOfDying(double[] chances) {
    double certain = Math.max(1, chances[chances.length - 1]);
    return products(Arrays.stream(chances).map(chance -> 1 - chance / certain).toArray());
  }

  Refusal unsettled(String key, TemplateInput input, RawColumn column) {
    Advice.Choice choice =
        new Advice.Choice(Advice.Option.MAP, input.name(), List.of(column.heading().text()));
    return new Refusal(
        Advice.of(
            choice,
            TEXTS,
            key,
            source,
            column.name(),
            input.name(),
            MessageLists.typed(column.heading().text())));
  }
}
