package org.popsheet.calc.internal.menu.fill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.menu.jobs.ChoiceField;
import org.popsheet.calc.internal.menu.jobs.JobForm;
import org.popsheet.calc.internal.menu.jobs.LatestReading;
import org.popsheet.calc.internal.menu.jobs.MenuJob;
import org.popsheet.calc.internal.menu.jobs.MessageText;
import org.popsheet.calc.internal.menu.jobs.PathField;
import org.popsheet.calc.internal.menu.jobs.PathPicker;
import org.popsheet.calc.internal.menu.jobs.RecentFolder;
import org.popsheet.calc.internal.menu.jobs.TemplateField;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.FillPreview;
import org.popsheet.workbook.jobs.TemplateSource;

/**
 * The dialog of {@link FillCommand}. After every change it tries the worksheet on the data, and
 * shows what was read. It chooses the worksheet and the split until the user does.
 */
final class FillForm {
  private static final Texts TEXTS = FillCommand.TEXTS;
  private static final int ROWS = 7 + QuestionGrid.ROWS;
  private static final int SERIES_NAMED = 5;

  private enum Source {
    SELECTION,
    PATH
  }

  private final JobForm form;
  private final Optional<WatchedSelection> selection;
  private final ChoiceField<Source> source;
  private final PathField path;
  private final TemplateField template;
  private final ChoiceField<Split> split;
  private final Answers answers = new Answers();
  private final QuestionGrid grid;
  private final PathField folder;
  private final LatestReading reading;
  private boolean choseTemplate;
  private boolean choseSplit;
  private boolean makesOne;

  FillForm(CalcWindow window) {
    selection = WatchedSelection.of(window);
    form = new JobForm(window, TEXTS.get("title"), ROWS);
    source = new ChoiceField<>(form, TEXTS.get("source"));
    path = new PathField(form, TEXTS.get("path"), PathPicker.FILE, PathPicker.FOLDER);
    template = new TemplateField(form, List.of());
    split = new ChoiceField<>(form, TEXTS.get("split"));
    Box heading = form.addRows(1);
    form.dialog()
        .add("FixedLine", heading, Map.of("Label", TEXTS.get("inputs").in(window.language())));
    grid = new QuestionGrid(form, answers, this::answered);
    folder = new PathField(form, TEXTS.get("folder"), PathPicker.FOLDER);
    reading = new LatestReading(form);
  }

  void show() {
    offerSources(selection.isPresent() ? Source.SELECTION : Source.PATH);
    selection.ifPresent(cells -> cells.onEdit(form, this::cellsEdited));
    source.onChoice(this::dataChanged);
    path.onChange(
        () -> {
          source.select(Source.PATH);
          dataChanged();
        });
    template.onChoice(
        () -> {
          choseTemplate = true;
          answers.forgetInputs();
          tryAgain();
        });
    split.onChoice(
        () -> {
          choseSplit = true;
          tryAgain();
        });
    form.show(TEXTS.get("start"), TEXTS.get("help"), TEXTS.get("cancelled"), this::job);
    dataChanged();
  }

  private void offerSources(Source selected) {
    source.offer(
        selection.isPresent() ? List.of(Source.values()) : List.of(Source.PATH),
        one ->
            one == Source.PATH ? TEXTS.get("source.path") : selection.orElseThrow().read().label(),
        selected);
  }

  private void cellsEdited() {
    if (usesSelection()) {
      offerSources(Source.SELECTION);
      tryAgain();
    }
  }

  private boolean usesSelection() {
    return source.selected().equals(Optional.of(Source.SELECTION));
  }

  private UserData data() {
    return usesSelection() ? selection.orElseThrow().read() : UserData.at(path.existing());
  }

  private void dataChanged() {
    answers.forgetAll();
    choseSplit = false;
    split.offer(List.of(Split.NONE), Split::label, Split.NONE);
    template.markFitting(List.of());
    tryAgain();
  }

  /** An answer about an input is about the worksheet that is shown, which must then stay. */
  private void answered() {
    choseTemplate |= answers.mapsInputs();
    tryAgain();
  }

  private void tryAgain() {
    grid.refresh();
    if (!usesSelection() && path.isEmpty()) {
      reading.discard();
      form.say(List.of(TEXTS.get("help")));
      return;
    }
    try {
      startTrial(data(), template.source());
    } catch (Refusal refusal) {
      reading.discard();
      form.say(refusal.problems());
    }
  }

  private void startTrial(UserData data, TemplateSource chosen) {
    ReadOptions options = answers.options();
    Optional<Split> fixedSplit = split.selected().filter(unused -> choseSplit);
    boolean suggests = !choseTemplate && fixedSplit.isEmpty();
    form.say(List.of(TEXTS.get("reading")));
    reading.start(
        monitor -> {
          FillInput input = data.firstFile();
          List<Trial> ranking =
              suggests
                  ? Trial.ofAll(input, options, chosen.language(), monitor)
                  : List.of(
                      fixedSplit
                          .map(fixed -> Trial.of(chosen, input, options, fixed))
                          .orElseGet(() -> Trial.withAdvisedSplit(chosen, input, options)));
          List<Question> questions = Questions.about(ranking.get(0), data.isFolder());
          return () -> showTrial(data, ranking, questions, suggests);
        });
  }

  private void showTrial(
      UserData data, List<Trial> ranking, List<Question> questions, boolean suggested) {
    Trial trial = ranking.get(0);
    FillPreview preview = trial.preview();
    if (suggested) {
      template.markFitting(
          ranking.stream().filter(Trial::fits).map(one -> one.template().name()).toList());
      template.select(trial.template().name());
    }
    split.offer(Split.offered(preview, trial.split()), Split::label, trial.split());
    answers.ask(questions);
    grid.refresh();
    makesOne = !data.isFolder() && preview.workbooks() <= 1;
    Path parent = data.location().orElseGet(() -> RecentFolder.start(form.window()));
    if (makesOne) {
      folder.withdrawSuggestion();
    } else {
      folder.suggest(FileNames.resolve(parent, data.name() + "-" + template.name()));
    }
    folder.setEnabled(!makesOne);
    List<Message> notes = Stream.concat(data.notes().stream(), preview.notes().stream()).toList();
    List<Message> messages = new ArrayList<>(List.of(verdict(data, trial, suggested)));
    List<Message> others =
        ranking.stream()
            .skip(1)
            .filter(one -> one.fits() && one.preview().columns().size() >= preview.columns().size())
            .<Message>map(one -> language -> Worksheets.title(one.template().name(), language))
            .toList();
    messages.add(MessageText.list(TEXTS.get("others"), others));
    messages.addAll(MessageText.lists(preview.problems(), notes));
    form.say(messages);
  }

  private static Message verdict(UserData data, Trial trial, boolean suggested) {
    FillPreview preview = trial.preview();
    if (!trial.fits()) {
      boolean unknown = suggested && preview.columns().size() < 2;
      return TEXTS.get(unknown ? "verdict.noneFits" : "verdict.refused");
    } else if (data.isFolder()) {
      return TEXTS.get("verdict.folder");
    } else if (preview.workbooks() == 1) {
      return TEXTS.get("verdict.one");
    } else if (trial.split().equals(Split.SERIES)) {
      String names =
          preview.series().stream().limit(SERIES_NAMED).collect(Collectors.joining(", "));
      return TEXTS.get(
          "verdict.series",
          preview.workbooks(),
          preview.series().size() > SERIES_NAMED ? names + "…" : names);
    }
    return TEXTS.get("verdict.many", preview.workbooks());
  }

  private MenuJob job(boolean replace) {
    UserData data = data();
    FillJobs jobs =
        new FillJobs(
            template.source(), data, split.selected().orElse(Split.NONE).addTo(answers.options()));
    if (!usesSelection()) {
      RecentFolder.ANY.setBeside(form.window(), path.existing());
    }
    return makesOne ? jobs.toNewDocument() : jobs.toFolder(folder.required(), replace);
  }
}
