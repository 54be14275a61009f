package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.template.FormulaMode;

/**
 * What a {@link ConvertJob} is to do. Make one with {@link #builder}, which describes the options.
 *
 * @param output a file if it ends in .xlsx, otherwise a folder
 * @param language of any text that is added to the workbook
 */
public record ConvertRequest(
    Path workbook, Path output, Language language, FormulaMode formulas, boolean replaceExisting) {
  public static Builder builder(Path workbook, Path output, Language language) {
    return new Builder(workbook, output, language);
  }

  /** Collects the options. */
  public static final class Builder {
    private final Path workbook;
    private final Path output;
    private final Language language;
    private FormulaMode formulas = FormulaMode.PORTABLE;
    private boolean replaceExisting;

    private Builder(Path workbook, Path output, Language language) {
      this.workbook = workbook;
      this.output = output;
      this.language = language;
    }

    /** How PopSheet's functions are written; by default, as built-in functions. */
    public Builder formulas(FormulaMode formulas) {
      this.formulas = formulas;
      return this;
    }

    /** Whether files that exist may be replaced. One that the job reads never is. */
    public Builder replaceExisting(boolean replaceExisting) {
      this.replaceExisting = replaceExisting;
      return this;
    }

    public ConvertRequest build() {
      return new ConvertRequest(workbook, output, language, formulas, replaceExisting);
    }
  }
}
