package org.popsheet.workbook.jobs;

/**
 * What an {@link InspectJob} is to do. Make one with {@link #builder}.
 *
 * @param template which also gives the language
 */
public record InspectRequest(TemplateSource template) {
  public static Builder builder(TemplateSource template) {
    return new Builder(template);
  }

  /** Lets options be added without a change to callers. */
  public static final class Builder {
    private final TemplateSource template;

    private Builder(TemplateSource template) {
      this.template = template;
    }

    public InspectRequest build() {
      return new InspectRequest(template);
    }
  }
}
