package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Advice;

/** The table that one sheet offers a template: the chosen block, read as long or as wide. */
final class SheetTable {
  private final HeaderSearch search;
  private final ReadOptions options;
  private final Optional<WideInputs> wideInputs;
  private final Blocks blocks;
  private final int block;
  private final HeaderRow header;
  private @Nullable WideTable wide;

  SheetTable(HeaderSearch search, DataSheet sheet, ReadOptions options) {
    this.search = search;
    this.options = options;
    wideInputs = WideInputs.of(search.inputs());
    blocks = new Blocks(search, sheet, wideInputs, options.wide());
    block = Objects.requireNonNullElse(options.block(), 1);
    header = blocks.header(hasBlock() ? block - 1 : 0);
  }

  private boolean hasBlock() {
    return block >= 1 && block <= blocks.size();
  }

  DataSheet sheet() {
    return header.sheet();
  }

  /** How likely this sheet is to be the one that was meant. */
  int score() {
    return blocks.across() ? 1 : header.score();
  }

  private Optional<WideTable> wide() {
    if (wide == null && wideInputs.isPresent()) {
      wide =
          blocks.across()
              ? new SeriesInRows(header, wideInputs.get(), search)
              : new SeriesInColumns(header, wideInputs.get());
    }
    return Optional.ofNullable(wide);
  }

  /** The workbooks that --wide makes, or would. A lone column is not worth offering as a series. */
  private List<String> series() {
    List<String> names = wide().map(WideTable::names).orElse(List.of());
    return options.wide() || blocks.across() || names.size() > 1 ? names : List.of();
  }

  /** What the table lacks. A sheet that lacks nothing is one that could be read. */
  List<Message> missing() {
    if (!hasBlock()) {
      return List.of(blocks.advice("block.missing", block));
    }
    if (options.wide()) {
      return missingForSeries();
    }
    List<Message> missing = search.missingColumnProblems(header);
    boolean lacksTarget =
        wideInputs
            .filter(inputs -> search.absent(header).equals(List.of(inputs.target())))
            .isPresent();
    return (blocks.across() || lacksTarget) && !series().isEmpty()
        ? List.of(adviceToGoWide())
        : missing;
  }

  private List<Message> missingForSeries() {
    WideTable table = wide().orElseThrow();
    List<TemplateInput> absent =
        table instanceof SeriesInRows rows
            ? search.absent(header).stream().filter(input -> !rows.supplies(input)).toList()
            : search.absent(((SeriesInColumns) table).header()).stream()
                .filter(input -> !input.equals(wideInputs.orElseThrow().target()))
                .toList();
    if (absent.isEmpty() && table.names().isEmpty()) {
      return List.of(TEXTS.get("wide.none", header.place(), header.listedHeadings()));
    }
    return absent.stream().map(input -> HeaderSearch.missingColumn(header, input)).toList();
  }

  private Advice adviceToGoWide() {
    List<String> names = series();
    String target = wideInputs.orElseThrow().target().name();
    List<Advice.Choice> choices =
        new ArrayList<>(List.of(new Advice.Choice(Advice.Option.WIDE, names)));
    if (!blocks.across()) {
      choices.add(new Advice.Choice(Advice.Option.MAP, target, names));
    }
    return Advice.of(
        choices,
        TEXTS,
        blocks.across() ? "wide.rows" : "wide.columns",
        header.place(),
        target,
        names.size(),
        MessageLists.quoted(names));
  }

  /** All that keeps the table from being read. */
  List<Message> problems() {
    List<Message> problems = new ArrayList<>(missing());
    if (!blocks.across()) {
      problems.addAll(
          options.wide() && wide instanceof SeriesInColumns columns
              ? columns.shared().problems()
              : header.problems());
    }
    if (problems.isEmpty()) {
      return problems;
    }
    if (!options.wide()
        && !header.problems().isEmpty()
        && missing().isEmpty()
        && hasTargetTwice()) {
      problems.add(
          Advice.of(
              new Advice.Choice(Advice.Option.WIDE, series()),
              TEXTS,
              "wide.also",
              header.place(),
              MessageLists.quoted(series())));
    }
    if (blocks.size() > 1 && hasBlock()) {
      problems.add(blocks.advice("block.chosen", block));
    }
    return problems;
  }

  private boolean hasTargetTwice() {
    return wideInputs.flatMap(inputs -> header.rival(inputs.target())).isPresent()
        && !series().isEmpty();
  }

  /** For a table without {@link #problems}. */
  MatchedFile match(DatasetReader reader, List<Message> notes) {
    if (blocks.size() > 1) {
      notes.add(blocks.advice("block.chosen", block));
    }
    if (block == 1) {
      HeaderSearch.noteRowsAbove(header, notes);
    }
    if (options.wide()) {
      return wide()
          .orElseThrow()
          .match(wideInputs.orElseThrow(), reader, options, sheet().place(), notes);
    }
    search.noteColumns(header, notes);
    return new TableMatcher(search.inputs(), reader, header, options, notes).match();
  }

  FileOutline outline() {
    Map<String, String> columns = new LinkedHashMap<>();
    if (blocks.across()) {
      return new FileOutline(columns, List.of(), List.of(), blocks.titles(), series());
    }
    HeaderRow shown =
        options.wide() && wide().orElse(null) instanceof SeriesInColumns table
            ? table.shared()
            : header;
    shown
        .columns()
        .forEach((input, heading) -> columns.put(input.name(), header.reference(heading.column())));
    List<String> headings =
        IntStream.of(header.row().columns()).mapToObj(header::reference).toList();
    return new FileOutline(
        columns, headings, new SplitColumns(header).get(), blocks.titles(), series());
  }
}
