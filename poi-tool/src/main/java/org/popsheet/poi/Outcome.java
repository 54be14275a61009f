package org.popsheet.poi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.jobs.FillResult;

/** What became of one workbook of a {@link Fill}, or of an input that was refused. Immutable. */
public final class Outcome {
  private final String name;
  private final Optional<Path> file;
  private final Map<String, Value> results;
  private final List<String> problems;
  private final List<String> notes;

  Outcome(FillResult result, Language language) {
    name = result.name();
    file = Optional.ofNullable(result.file());
    results = Collections.unmodifiableMap(result.results());
    problems = result.problems().stream().map(problem -> problem.in(language)).toList();
    notes = result.notes().stream().map(note -> note.in(language)).distinct().toList();
  }

  /** Returns the workbook's file name without .xlsx, whether or not it was saved. */
  public String name() {
    return name;
  }

  /** Returns the saved workbook, or nothing if its data was refused. */
  public Optional<Path> file() {
    return file;
  }

  /** Returns the value of each {@code out_} cell, under its name without that prefix. */
  public Map<String, Value> results() {
    return results;
  }

  /** Returns why the workbook was not saved, or which of its formulas failed. */
  public List<String> problems() {
    return problems;
  }

  /** Returns what a user should know although all went well, such as rows left out. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return name + " " + results + (problems.isEmpty() ? "" : " " + problems);
  }
}
