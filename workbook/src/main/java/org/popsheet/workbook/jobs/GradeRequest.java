package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;

/**
 * What a {@link GradeJob} is to do. Make one with {@link #builder}, which describes the options.
 *
 * @param key the key's folder, or the handout's folder above it
 * @param submissions files, folders of them, or a zip as Moodle and Canvas give it
 * @param language of the comments and the summary
 */
public record GradeRequest(
    Path key,
    List<Path> submissions,
    Language language,
    @Nullable String tolerancePercent,
    @Nullable Path markedFolder,
    @Nullable Path gradebook,
    @Nullable String column,
    ResultsTarget results,
    boolean replaceExisting) {
  public GradeRequest {
    submissions = List.copyOf(submissions);
  }

  public static Builder builder(Path key, List<Path> submissions, Language language) {
    return new Builder(key, submissions, language);
  }

  /** Collects the options. */
  public static final class Builder {
    private final Path key;
    private final List<Path> submissions;
    private final Language language;
    private @Nullable String tolerancePercent;
    private @Nullable Path markedFolder;
    private @Nullable Path gradebook;
    private @Nullable String column;
    private ResultsTarget results = ResultsTarget.NONE;
    private boolean replaceExisting;

    private Builder(Path key, List<Path> submissions, Language language) {
      this.key = key;
      this.submissions = submissions;
      this.language = language;
    }

    /** How far from the answer a value may be, as it was typed: "0.5", "0,5" or "0.5%". */
    public Builder tolerancePercent(@Nullable String tolerancePercent) {
      this.tolerancePercent = tolerancePercent;
      return this;
    }

    /** Where the marked workbooks and the class summary go; by default, none is written. */
    public Builder markedFolder(@Nullable Path markedFolder) {
      this.markedFolder = markedFolder;
      return this;
    }

    /** The class list to fill with marks. Its copy goes in the marked folder, which it needs. */
    public Builder gradebook(@Nullable Path gradebook) {
      this.gradebook = gradebook;
      return this;
    }

    /** The heading of the gradebook's column for the marks; by default, the only one that fits. */
    public Builder column(@Nullable String column) {
      this.column = column;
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

    public GradeRequest build() {
      return new GradeRequest(
          key,
          submissions,
          language,
          tolerancePercent,
          markedFolder,
          gradebook,
          column,
          results,
          replaceExisting);
    }
  }
}
