package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.io.Refusal;

/**
 * What follows from the widths of a life table's classes: an open last class, such as 85+, needs a
 * life expectancy of its own, and a yearly birth rate is not the fecundity of a five-year class.
 */
final class AgeClassWidths {
  /** Stands for a life expectancy that the file does not give. */
  private static final Value UNKNOWN = new Value.Text("?");

  /** Certain death, as a share, in percent and per thousand. */
  private static final Set<Double> CERTAIN = Set.of(1.0, 100.0, 1000.0);

  /** Ages such as 0.1 and 1.1 are 1 apart but for rounding. */
  private static final double MAX_UNIT_WIDTH = 1 + 1e-9;

  private final LifeTableHeadings table;
  private final double[] ages;
  private final List<RawColumn.Cell> labels;
  private final List<RawColumn> beside;

  /**
   * Takes the columns once their meanings are settled.
   *
   * @param written the same columns as the file has them
   * @param unused the file's other columns
   */
  AgeClassWidths(
      LifeTableHeadings table, Map<TemplateInput, RawColumn> written, List<RawColumn> unused) {
    this.table = table;
    ages = table.ages();
    labels =
        written.entrySet().stream()
            .filter(column -> column.getKey().is(Rule.AGES))
            .flatMap(column -> column.getValue().cells().stream())
            .toList();
    beside = new ArrayList<>(unused);
    written.forEach(
        (input, column) -> {
          if (input.is(Rule.MORTALITY)
              || (input.is(Rule.FECUNDITY) && !table.isRead(column.heading()))) {
            beside.add(column);
          }
        });
  }

  /** Throws a {@link Refusal} if the classes are wide and the fecundity seems to be per year. */
  void checkFecundity(TemplateInput input, RawColumn births, Message source) {
    if (IntStream.range(1, ages.length).noneMatch(i -> ages[i] - ages[i - 1] > MAX_UNIT_WIDTH)) {
      return;
    }
    if (LifeTableColumn.BIRTH_RATE.isNamedBy(births.heading())) {
      throw Refusal.of(TEXTS, "fecundity.yearly", source, births.name());
    }
    if (!births.named() && isDemographers(births.heading())) {
      throw table.unsettled("fecundity.unsettled", input, births);
    }
  }

  /** A demographer's "fertility", in Portuguese "fecundidade", is a rate per year. */
  private boolean isDemographers(Heading births) {
    boolean personYears = LifeTableColumn.YEARS_LIVED.among(beside).isPresent();
    if (births.forms().contains("fertility") || births.forms().contains("fertilidade")) {
      return personYears || labels.stream().anyMatch(age -> AgeClasses.isClass(age.content()));
    }
    return personYears && births.forms().contains("fecundidade");
  }

  /** The life expectancy at the last age: a number, "?", or empty for an ordinary last class. */
  Value lastExpectancy(Message file, Consumer<Message> notes) {
    int last = ages.length - 1;
    double[] alive = table.survivors().orElse(new double[0]);
    if (last < 1 || alive.length == 0 || !(alive[last] > 0)) {
      return Value.EMPTY;
    }
    boolean labelled = labels.stream().anyMatch(age -> AgeClasses.isOpen(age.content()));
    boolean open = labelled || endsInCertainDeath();
    for (LifeTableColumn kind : LifeTableColumn.values()) {
      Optional<RawColumn> column = kind.among(beside);
      double years = column.map(c -> expectancy(kind, table.byAge(c), alive, open)).orElse(0.0);
      if (years > 0 && Double.isFinite(years)) {
        notes.accept(TEXTS.get("ages.last", file, column.orElseThrow().name()));
        return new Value.Num(years);
      }
    }
    return labelled ? UNKNOWN : Value.EMPTY;
  }

  private boolean endsInCertainDeath() {
    return LifeTableColumn.CHANCE_OF_DYING
        .among(beside)
        .filter(chances -> CERTAIN.contains(table.byAge(chances)[ages.length - 1]))
        .isPresent();
  }

  /** The class before the last shows the column's scale, such as a rate per thousand. */
  private double expectancy(LifeTableColumn kind, double[] values, double[] alive, boolean open) {
    int last = ages.length - 1;
    double width = ages[last] - ages[last - 1];
    double lived = width * (alive[last - 1] + alive[last]) / 2;
    double before = values[last - 1];
    return switch (kind) {
      case EXPECTANCY -> values[last];
      case YEARS_LEFT -> values[last] / alive[last] / scale(before - values[last], lived);
      case YEARS_LIVED -> {
        double years = values[last] / alive[last] / scale(before, lived);
        yield open || years > width ? years : Double.NaN;
      }
      case DEATH_RATE ->
          open ? scale(before, (alive[last - 1] - alive[last]) / lived) / values[last] : Double.NaN;
      default -> Double.NaN;
    };
  }

  /** The power of ten by which a value exceeds what the survivors imply; NaN if none is near. */
  private static double scale(double given, double implied) {
    double digits = Math.log10(given / implied);
    return Math.abs(digits - Math.rint(digits)) < Math.log10(1.5)
        ? Math.pow(10, Math.rint(digits))
        : Double.NaN;
  }
}
