package org.popsheet.poi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.FillJob;
import org.popsheet.workbook.jobs.FillRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.ResultsTarget;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.FormulaMode;

/**
 * Fills a template from data, as {@code popsheet fill} does.
 *
 * <pre>{@code
 * for (Outcome site : Fill.worksheet("life-table").input(csv).by("site").saveTo(folder)) {
 *   System.out.println(site.name() + " " + site.results().get("R0") + " " + site.problems());
 * }
 * }</pre>
 *
 * <p>Each option changes this object and returns it, so one object is for one thread.
 */
public final class Fill {
  /** How PopSheet's functions are written in the saved workbooks. */
  public enum Formulas {
    /** As built-in functions, which work in any spreadsheet. The default. */
    PORTABLE,
    /** As calls to the LibreOffice add-in. */
    ADDIN,
    /** As values: the workbook has no formulas. */
    VALUES
  }

  private final Function<Language, TemplateSource> template;
  private final List<FillInput> inputs = new ArrayList<>();
  private final Map<String, DataCell> set = new LinkedHashMap<>();
  private final Map<String, String> map = new LinkedHashMap<>();
  private @Nullable String by;
  private @Nullable String sheet;
  private @Nullable DecimalMark decimal;
  private @Nullable DateOrder dates;
  private Formulas formulas = Formulas.PORTABLE;
  private Language language = Language.of(Locale.getDefault());
  private ResultsTarget results = ResultsTarget.NONE;
  private boolean replace;
  private boolean wide;
  private @Nullable Integer block;

  private Fill(Function<Language, TemplateSource> template) {
    this.template = template;
  }

  /** Starts from a built-in worksheet, such as {@code "life-table"}. */
  public static Fill worksheet(String name) {
    return new Fill(language -> TemplateSource.builtIn(name, language));
  }

  /** Starts from an .xlsx file with {@code in_} and {@code out_} names. */
  public static Fill template(Path file) {
    return new Fill(language -> TemplateSource.file(file, language));
  }

  /** Adds a data file, or those in a folder. With no input, the template keeps its example. */
  public Fill input(Path fileOrFolder) {
    inputs.add(FillInput.at(fileOrFolder));
    return this;
  }

  /**
   * Adds data that is in memory.
   *
   * @param name what to call its workbook
   * @param rows the header, then the data; each cell a number, a text, or null for an empty one
   */
  public Fill input(String name, List<? extends List<? extends @Nullable Object>> rows) {
    List<List<DataCell>> cells =
        rows.stream().map(row -> row.stream().map(Fill::cell).toList()).toList();
    inputs.add(FillInput.of(name, cells));
    return this;
  }

  private static DataCell cell(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new DataCell.Num(number.doubleValue());
    }
    return value == null ? new DataCell.Blank() : DataCell.of(value.toString());
  }

  /** Writes one workbook for each value in this column. */
  public Fill by(String column) {
    by = column;
    return this;
  }

  /** Writes one workbook for each series of a wide table, such as each well of a plate. */
  public Fill wide() {
    wide = true;
    return this;
  }

  /**
   * Reads this table, counted from 1, where several lie one under another. By default, the first.
   */
  public Fill block(int number) {
    block = number;
    return this;
  }

  /** Gives the parameter {@code in_name} a number. */
  public Fill set(String name, double value) {
    set.put(name, cell(value));
    return this;
  }

  /** Gives the parameter {@code in_name} a value as a user would type it. */
  public Fill set(String name, String value) {
    set.put(name, cell(value));
    return this;
  }

  /** Says which column of the inputs holds {@code in_name}, by its heading or its letter. */
  public Fill map(String name, String column) {
    map.put(name, column);
    return this;
  }

  /** Reads this sheet of each input that has sheets. */
  public Fill sheet(String name) {
    sheet = name;
    return this;
  }

  /** Says whether numbers in text have a decimal comma. By default each file must show it. */
  public Fill decimalComma(boolean comma) {
    decimal = comma ? DecimalMark.COMMA : DecimalMark.POINT;
    return this;
  }

  /** Says whether 01/02/2024 starts with its day. By default each file must show it. */
  public Fill dayFirst(boolean dayFirst) {
    dates = dayFirst ? DateOrder.DMY : DateOrder.MDY;
    return this;
  }

  /** Chooses how PopSheet's functions are written. */
  public Fill formulas(Formulas formulas) {
    this.formulas = formulas;
    return this;
  }

  /** Chooses the worksheet's and messages' language: Portuguese, or for other locales English. */
  public Fill locale(Locale locale) {
    language = Language.of(locale);
    return this;
  }

  /**
   * Also writes the results of all the workbooks to one file: to an .xlsx as a summary with links
   * and charts, and to any other as CSV.
   */
  public Fill results(Path file) {
    results = ResultsTarget.file(file);
    return this;
  }

  /** Allows existing files to be replaced. An input or the template never is. */
  public Fill replaceExisting() {
    replace = true;
    return this;
  }

  /** As {@link #saveTo(Path, Consumer)}, returning the outcomes. */
  public List<Outcome> saveTo(Path output) {
    List<Outcome> outcomes = new ArrayList<>();
    saveTo(output, outcomes::add);
    return outcomes;
  }

  /**
   * Writes the workbooks, on every core. A bad input or group does not stop the rest.
   *
   * @param output a file if its name ends in .xlsx, otherwise a folder
   * @param outcomes is told of each workbook or refused input, in order, on the calling thread
   * @throws IllegalArgumentException if the template, the options or the folder cannot be used
   */
  public void saveTo(Path output, Consumer<? super Outcome> outcomes) {
    try {
      FillRequest.Builder request =
          FillRequest.builder(template.apply(language), output)
              .readOptions(new ReadOptions(by, set, map, sheet, decimal, dates, wide, block))
              .formulas(FormulaMode.valueOf(formulas.name()))
              .results(results)
              .replaceExisting(replace);
      inputs.forEach(request::input);
      new FillJob(request.build())
          .run(JobMonitor.NONE, result -> outcomes.accept(new Outcome(result, language)));
    } catch (InvalidRequestException invalid) {
      throw new IllegalArgumentException(new Refusal(invalid.problems()).in(language), invalid);
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.in(language), refusal);
    }
  }
}
