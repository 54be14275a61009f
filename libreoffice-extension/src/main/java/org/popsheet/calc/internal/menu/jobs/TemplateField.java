package org.popsheet.calc.internal.menu.jobs;

import java.util.List;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.TemplateSource;

/** A form's two rows for a worksheet: one of a list, or the user's own template. */
public final class TemplateField {
  /** The choice of the document in the form's window. No worksheet has such a name. */
  public static final String OPEN_DOCUMENT = "(document)";

  private static final String OWN_FILE = "(file)";

  private final JobForm form;
  private final List<String> choices;
  private final ChoiceField<String> list;
  private final PathField file;

  /** Offers the built-in worksheets after some other choices, and selects the first of all. */
  public TemplateField(JobForm form, List<String> first) {
    this.form = form;
    choices =
        Stream.of(first, Worksheets.names(), List.of(OWN_FILE)).flatMap(List::stream).toList();
    list = new ChoiceField<>(form, JobForm.TEXTS.get("worksheet"));
    file = new PathField(form, JobForm.TEXTS.get("template"), PathPicker.FILE);
    file.onChange(
        () -> {
          if (!file.isEmpty()) {
            list.select(OWN_FILE);
          }
        });
    markFitting(List.of());
    select(choices.get(0));
  }

  /** Says beside some worksheets that they fit the user's data. */
  public void markFitting(List<String> fitting) {
    list.offer(
        choices,
        name ->
            fitting.contains(name) ? JobForm.TEXTS.get("worksheet.fits", title(name)) : title(name),
        list.selected().orElse(null));
  }

  private Message title(String choice) {
    return switch (choice) {
      case OPEN_DOCUMENT ->
          JobForm.TEXTS.get("worksheet.document", DocumentSnapshot.name(form.window().model()));
      case OWN_FILE -> JobForm.TEXTS.get("worksheet.file");
      default -> language -> Worksheets.title(choice, language);
    };
  }

  public void select(String choice) {
    list.select(choice);
  }

  /** Runs an action when the user chooses another worksheet or file. */
  public void onChoice(Runnable action) {
    list.onChoice(action);
    file.onChange(action);
  }

  public boolean isOpenDocument() {
    return choice().equals(OPEN_DOCUMENT);
  }

  /** What files that are made from it can be named after. */
  public String name() {
    return switch (choice()) {
      case OPEN_DOCUMENT -> DocumentSnapshot.name(form.window().model());
      case OWN_FILE -> file.path().map(FileNames::stem).orElse("popsheet");
      default -> choice();
    };
  }

  /** The choice, unless it is the open document. A {@link Refusal} if its file is missing. */
  public TemplateSource source() {
    Language language = form.window().language();
    return choice().equals(OWN_FILE)
        ? TemplateSource.file(file.existing(), language)
        : TemplateSource.builtIn(choice(), language);
  }

  private String choice() {
    return list.selected().orElse(choices.get(0));
  }
}
