package org.popsheet.calc.internal.explain;

import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellContentType;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.CalcErrorCodes;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.PlainTextFormat;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.FormulaAudit;
import org.popsheet.calc.internal.arrays.MisleadingFormula;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.FormulaCell;
import org.popsheet.calc.internal.cells.ParsedFormula;
import org.popsheet.calc.internal.cells.ScratchRecalculation;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** Says why a cell shows its error, or how our functions came to its value: the advice first. */
public final class Explanation {
  static final Texts TEXTS = Texts.of(Explanation.class, "explain");

  private static final int CIRCULAR_REFERENCE_ERROR = 522;
  private static final Message SEPARATOR = language -> "—".repeat(20);

  private final XComponentContext context;
  private final CellRange selected;
  private final DocumentNames names;
  private final Opcodes opcodes;
  private final List<Message> paragraphs = new ArrayList<>();

  private Explanation(XComponentContext context, CellRange selected) {
    this.context = context;
    this.selected = selected;
    this.opcodes = new Opcodes(selected.document());
    this.names = new DocumentNames(selected.document(), opcodes);
  }

  /** Explains a selected cell; of a selected range, the first error or else the first cell. */
  public static Message of(
      XComponentContext context, XSpreadsheetDocument document, @Nullable Object selection) {
    if (UnoRuntime.queryInterface(XCellRangeAddressable.class, selection) == null
        || selection == null) {
      return TEXTS.get("select");
    }
    CellRange range = CellRange.of(document, selection);
    CellRange cell = range.errors().stream().findFirst().orElse(range).at(0, 0);
    Explanation explanation = new Explanation(context, cell);
    explanation.explain(cell, /* mayFollow= */ true);
    return language ->
        explanation.paragraphs.stream()
            .map(paragraph -> paragraph.in(language))
            .collect(Collectors.joining("\n\n"));
  }

  private void explain(CellRange cell, boolean mayFollow) {
    String name = cell.name(selected);
    if (cell.cell().getType() != CellContentType.FORMULA) {
      addParagraph("noFormula", name);
      return;
    }
    ParsedFormula formula = new ParsedFormula(cell, names);
    addParagraph("shows", name, cell.displayedText());
    Message holds = TEXTS.get("holds", Uno.property(formula.extent().cell(), "FormulaLocal"));
    int error = cell.cell().getError();
    List<Message> slips = error == 0 ? List.of() : TypingSlips.in(formula, opcodes);
    paragraphs.addAll(error == CIRCULAR_REFERENCE_ERROR ? List.of(TEXTS.get("circular")) : slips);
    if (error == CIRCULAR_REFERENCE_ERROR
        || (!slips.isEmpty() && error != CalcErrorCodes.number(ErrorCode.VALUE))) {
      paragraphs.add(holds);
      return;
    }
    List<MisleadingFormula> misleading =
        new FormulaAudit(names, opcodes).misleading(List.of(FormulaCell.of(cell)));
    misleading.forEach(found -> paragraphs.add(found.advice()));
    List<Declaration> functions = formula.functions(opcodes);
    boolean outside = formula.reachesOutside(opcodes);
    ScratchRecalculation recalculation =
        functions.isEmpty() || outside
            ? ScratchRecalculation.NONE
            : ScratchRecalculation.of(context, formula, names, opcodes);
    List<CallDescription> calls =
        recalculation.calls().stream()
            .map(recorded -> CallDescription.of(recorded, formula))
            .toList();
    boolean unexplained = error != 0 && calls.stream().noneMatch(call -> causes(call, error));
    Optional<CellRange> origin =
        unexplained && mayFollow ? ErrorTracer.findOrigin(formula, names) : Optional.empty();
    if (origin.isPresent()) {
      boolean refused =
          error == ErrorTracer.BAD_ARGUMENTS && origin.get().cell().getError() != error;
      addParagraph(refused ? "fromRange" : "from", origin.get().name(selected));
      paragraphs.add(holds);
      explain(origin.get(), /* mayFollow= */ false);
    } else if (functions.isEmpty() || outside) {
      addParagraph(functions.isEmpty() ? "notOurs" : "outside");
      paragraphs.add(holds);
    } else {
      recalculation.otherResult().ifPresent(result -> addParagraph("differs", result));
      if (unexplained && recalculation.otherResult().isEmpty() && misleading.isEmpty()) {
        addParagraph(otherCauseKey(formula, calls, error));
      }
      calls.stream()
          .filter(call -> causes(call, error))
          .findFirst()
          .ifPresent(call -> paragraphs.add(call.reason()));
      if (misleading.isEmpty()
          && !calls.isEmpty()
          && showsOnlyFirst(formula, calls.get(calls.size() - 1))) {
        addParagraph("onlyFirst");
      }
      paragraphs.add(holds);
      describeCalls(functions, calls, error);
    }
  }

  private static boolean causes(CallDescription call, int error) {
    return call.failure()
        .filter(failure -> CalcErrorCodes.number(failure.code()) == error)
        .isPresent();
  }

  private static String otherCauseKey(
      ParsedFormula formula, List<CallDescription> calls, int error) {
    if (error == CalcErrorCodes.number(ErrorCode.NA)
        && !calls.isEmpty()
        && calls.get(calls.size() - 1).recorded().result() instanceof Value.Grid grid
        && (formula.row() >= grid.rows() || formula.column() >= grid.columns())) {
      return "beyond";
    }
    return error == ErrorTracer.BAD_ARGUMENTS ? "refused" : "elsewhere";
  }

  private void describeCalls(List<Declaration> functions, List<CallDescription> calls, int error) {
    calls.stream()
        .sorted(Comparator.comparing(call -> !causes(call, error)))
        .forEach(call -> paragraphs.addAll(List.of(SEPARATOR, call)));
    for (Declaration function : functions) {
      if (calls.stream().noneMatch(call -> call.recorded().function().equals(function))) {
        addParagraph("notCalled", PlainTextFormat.signature(function));
      }
    }
  }

  private static boolean showsOnlyFirst(ParsedFormula formula, CallDescription outermost) {
    return formula.extent().isSingle()
        && outermost.result() instanceof Value.Grid grid
        && grid.rows() * grid.columns() > 1
        && (grid.get(0, 0).equals(new Value.Num(formula.cell().cell().getValue()))
            || grid.get(0, 0).equals(new Value.Text(formula.cell().displayedText())));
  }

  private void addParagraph(String key, Object... arguments) {
    paragraphs.add(TEXTS.get(key, arguments));
  }
}
