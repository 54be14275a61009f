package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link HandoutJob} is to do. Make one with {@link #builder}, which describes the options.
 *
 * @param template which also gives the language
 * @param roster a data file with the students' names
 * @param folder in which "students" and "key" are made
 */
public record HandoutRequest(
    TemplateSource template,
    Path roster,
    Path folder,
    @Nullable Long seed,
    boolean replaceExisting) {
  public static Builder builder(TemplateSource template, Path roster, Path folder) {
    return new Builder(template, roster, folder);
  }

  /** Collects the options. */
  public static final class Builder {
    private final TemplateSource template;
    private final Path roster;
    private final Path folder;
    private @Nullable Long seed;
    private boolean replaceExisting;

    private Builder(TemplateSource template, Path roster, Path folder) {
      this.template = template;
      this.roster = roster;
      this.folder = folder;
    }

    /** The seed of the draws; by default, that of the key in the folder, or else a new one. */
    public Builder seed(@Nullable Long seed) {
      this.seed = seed;
      return this;
    }

    /** Whether files that exist may be replaced. One that the job reads never is. */
    public Builder replaceExisting(boolean replaceExisting) {
      this.replaceExisting = replaceExisting;
      return this;
    }

    public HandoutRequest build() {
      return new HandoutRequest(template, roster, folder, seed, replaceExisting);
    }
  }
}
