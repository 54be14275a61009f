package org.popsheet.templates;

import java.util.List;
import java.util.Locale;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;

/** The parts of a course in population ecology, in teaching order, each with its worksheets. */
public enum Topic {
  GROWTH("seasonal-census", "exponential-growth"),
  DENSITY("logistic-growth", "growth-fit", "allee-effect", "discrete-growth"),
  STRUCTURE("life-table", "cohort-experiment", "matrix-projection"),
  HARVEST("mark-recapture", "harvest", "stock-assessment"),
  RISK("stochastic-growth", "extinction-risk", "metapopulation"),
  SPECIES("competition", "predator-prey");

  private static final Texts TITLES = Texts.of(Topic.class, "titles");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> worksheets;

  Topic(String... worksheets) {
    this.worksheets = List.of(worksheets);
  }

  public String title(Language language) {
    return TITLES.get("topic." + name().toLowerCase(Locale.ROOT)).in(language);
  }

  /** The names of its {@link Worksheets}, in teaching order. */
  public List<String> worksheets() {
    return worksheets;
  }
}
