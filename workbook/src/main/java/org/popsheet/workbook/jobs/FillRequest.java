package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.template.FormulaMode;

/**
 * What a {@link FillJob} is to do. Make one with {@link #builder}, which describes the options.
 *
 * @param template which also gives the language
 * @param output a file if it ends in .xlsx, otherwise a folder
 */
public record FillRequest(
    TemplateSource template,
    Path output,
    List<FillInput> inputs,
    ReadOptions readOptions,
    FormulaMode formulas,
    ResultsTarget results,
    boolean replaceExisting,
    int threads) {
  public FillRequest {
    inputs = List.copyOf(inputs);
  }

  public static Builder builder(TemplateSource template, Path output) {
    return new Builder(template, output);
  }

  /** Collects the options. */
  public static final class Builder {
    private final TemplateSource template;
    private final Path output;
    private final List<FillInput> inputs = new ArrayList<>();
    private ReadOptions readOptions = ReadOptions.NONE;
    private FormulaMode formulas = FormulaMode.PORTABLE;
    private ResultsTarget results = ResultsTarget.NONE;
    private boolean replaceExisting;
    private int threads = OrderedPool.defaultThreads();

    private Builder(TemplateSource template, Path output) {
      this.template = template;
      this.output = output;
    }

    /** How the inputs are read, split and matched to the template. */
    public Builder readOptions(ReadOptions readOptions) {
      this.readOptions = readOptions;
      return this;
    }

    /** How PopSheet's functions are written; by default, as built-in functions. */
    public Builder formulas(FormulaMode formulas) {
      this.formulas = formulas;
      return this;
    }

    /** Where the table of results goes; by default, nowhere. */
    public Builder results(ResultsTarget results) {
      this.results = results;
      return this;
    }

    /** Whether files that exist may be replaced. One that the job reads never is. */
    public Builder replaceExisting(boolean replaceExisting) {
      this.replaceExisting = replaceExisting;
      return this;
    }

    /** How many workbooks are made at once. Only the time taken depends on it. */
    public Builder threads(int threads) {
      this.threads = threads;
      return this;
    }

    /** Adds an input. With none, the template keeps its example. */
    public Builder input(FillInput input) {
      inputs.add(input);
      return this;
    }

    public FillRequest build() {
      return new FillRequest(
          template, output, inputs, readOptions, formulas, results, replaceExisting, threads);
    }
  }
}
