package org.popsheet.templates.layout;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds what people do to a table of data that would give a wrong result: data typed under it, in
 * its header or over its formulas, cells moved by cut and paste, gaps, text, and dates for years.
 * It also counts the rows in use, as {@code [KEY.rows]}.
 */
final class DataTableChecks {
  /** How far under a table data is looked for. A paste that overruns it starts at its very end. */
  private static final int ROWS_WATCHED_BELOW = 1000;

  /** As a date this is in 1927. The batch tool takes no year from here on either. */
  private static final int MIN_DATE_SERIAL = 10_000;

  /** Earlier dates are told from years by being later than any census, and far apart. */
  private static final int MAX_CALENDAR_YEAR = 3000;

  private static final int MIN_DAYS_BETWEEN_DATES = 300;

  private final WorkbookBuilder book;
  private final Table table;
  private final List<Field> inputs;
  private final CellArea header;
  private final CellArea body;
  private final String place;

  DataTableChecks(WorkbookBuilder book, Table table, CellArea header, CellArea body) {
    this.book = book;
    this.table = table;
    this.inputs = table.inputs();
    this.header = header.withSize(1, inputs.size());
    this.body = body.withSize(body.rows(), inputs.size());
    this.place = table.key + ".place";
  }

  /**
   * A row's number from 1, or 0 if it is empty, or −1 if its formulas read other cells than its
   * own. They do after a cut and paste, which takes references along with the cells.
   */
  Field placeColumn() {
    return Field.helper(
        place,
        Placeholders.fill(
            "IF(IFERROR(AND(${inPlace}),FALSE),IF(IFERROR(${cells}=\"\",FALSE),0,[${key}.row]+1),-1)",
            Map.of(
                "inPlace",
                eachInput(
                    ",",
                    c ->
                        "ROW([%s])=ROW(),COLUMN([%s])=COLUMN(%s)"
                            .formatted(c.key, c.key, heading(c).referenceFrom(header.sheet()))),
                "cells",
                eachInput("&", c -> "[" + c.key + "]"),
                "key",
                table.key)));
  }

  /** Shows beside each row what is wrong with it, and adds the table's problems. */
  void write(SheetCanvas canvas, CellArea messages) {
    for (int i = 0; i < messages.rows(); i++) {
      canvas.style(messages.cell(i, 0), CellRole.PROBLEM, NumberFormat.PLAIN);
      canvas.formula(messages.cell(i, 0), "[" + table.key + ".problem]");
    }
    book.workingSheet().value(table.key + ".rows", "MAX(1,[%s:])".formatted(place));
    checkColumns(canvas, messages);
    Map<String, String> parts =
        Map.of(
            "places", "[" + place + ":]",
            "header", header.reference(),
            "headerRow", "ROW(" + header.cell(0, 0).reference() + ")",
            "body", body.reference(),
            "watched",
                header.withSize(1 + body.rows() + ROWS_WATCHED_BELOW, inputs.size()).reference(),
            "messages", messages.reference(),
            "first", "MATCH(\"?*\"," + messages.reference() + ",0)");
    List.of(
            "MIN(${places})<0 -> @problem.moved",
            "COUNTA(${watched})>COUNTA(${header},${body}) -> "
                + "@problem.beyond{(${headerRow}+1);(${headerRow}+ROWS(${body}))}",
            "COUNT(${header})>0 -> @problem.header{${headerRow}}",
            "COUNT(${places})<ROWS(${places}) -> @problem.bareRow",
            "MAX(${places})=0 -> @problem.noData{(${headerRow}+1)}")
        .forEach(problem -> book.problems.add(Placeholders.fill(problem, parts)));
    inputs.stream().filter(c -> inputs.size() > 1).forEach(this::checkHeading);
    book.problems.add(
        Placeholders.fill(
            "ISNUMBER(${first}) -> @problem.row{(${headerRow}+${first});INDEX(${messages},${first})}",
            parts));
  }

  /** A formula finds the rows beside its own by counting columns, so none may come or go. */
  private void checkColumns(SheetCanvas canvas, CellArea lastColumn) {
    CellArea first = header.cell(0, 0);
    CellArea last = lastColumn.cell(-1, 0);
    book.problems.add(
        "COLUMN(%s)-COLUMN(%s)<>%d -> @problem.columns"
            .formatted(
                last.reference(), first.reference(), last.sheetColumn() - first.sheetColumn()));
    if (canvas.hasGutter()) {
      CellArea gutter = header.withSize(1 + body.rows() + ROWS_WATCHED_BELOW, 1).inGutter();
      book.problems.add(
          "COUNTA(%s)>0 -> @problem.wide{%d}".formatted(gutter.reference(), inputs.size()));
    }
  }

  /** Data pasted with its own headings may have its columns in another order. */
  private void checkHeading(Field column) {
    String cell = heading(column).reference();
    Function<Field, String> answersTo =
        c ->
            "ISNUMBER(FIND(\";\"&LOWER(TRIM(%s))&\";\",LOWER(\";%s;\"&headers_%s&\";\")))"
                .formatted(cell, c.key, c.key);
    book.problems.add(
        "NOT(%s) -> OR(%s) -> @problem.heading{%s;%s}"
            .formatted(
                answersTo.apply(column),
                inputs.stream().filter(c -> !c.equals(column)).map(answersTo).collect(joining(",")),
                cell,
                FormulaNotation.quote(book.texts.heading(column))));
  }

  /** The first thing wrong with a row, or "". */
  Field problemColumn() {
    return Field.helper(table.key + ".problem", rowProblem());
  }

  private String rowProblem() {
    String problem =
        table.columns.stream()
            .filter(column -> column.kind == Field.Kind.CHECK)
            .map(column -> "&\" \"&[" + column.key + "]")
            .collect(joining("", "TRIM(\"\"", ")"));
    for (int i = inputs.size() - 1; i >= 0; i--) {
      problem = cellProblem(inputs.get(i), problem);
    }
    return Placeholders.fill(
        "IFERROR(IF([${place}]>0,${problem},"
            + "IF(AND([${place}]=0,[${key}.row]+1<[${key}.rows]),@problem.emptyRow,\"\")),@problem.errorCell)",
        Map.of("place", place, "problem", problem, "key", table.key));
  }

  private String cellProblem(Field column, String otherwise) {
    String cell = "[" + column.key + "]";
    String heading = FormulaNotation.quote(book.texts.heading(column) + ": ");
    String rest =
        column.holdsYears()
            ? "IF(%s,%s&@problem.date,%s)".formatted(isDate(column.key), heading, otherwise)
            : otherwise;
    return Placeholders.fill(
        "IF(${invalid},${heading}&IF(ISTEXT(${cell}),@problem.text{${cell}},@${domain}),${rest})",
        Map.of(
            "invalid", column.invalidCondition(cell),
            "heading", heading,
            "cell", cell,
            "domain", column.domain.textKey(),
            "rest", rest));
  }

  /** Dates before 1908 are small or negative numbers, and only show by being a year apart. */
  private static String isDate(String key) {
    return Placeholders.fill(
        "OR(IF([${key}]>${year},OR([${key}]>=${serial},[${key}]-MIN(in_${key})>=${days}*COUNT(in_${key})/2),FALSE),"
            + "IF(ISNUMBER([${key}-]),ABS([${key}]-[${key}-]-365.5)<1,FALSE))",
        Map.of(
            "key", key,
            "year", MAX_CALENDAR_YEAR,
            "serial", MIN_DATE_SERIAL,
            "days", MIN_DAYS_BETWEEN_DATES));
  }

  private CellArea heading(Field column) {
    return header.cell(0, inputs.indexOf(column));
  }

  private String eachInput(String separator, Function<Field, String> formula) {
    return inputs.stream().map(formula).collect(joining(separator));
  }
}
