package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** What an evaluator has to report: the cells that it could not compute, and those in doubt. */
final class Findings {
  /** A filled column fails alike in every row. The last report says that there are more. */
  private static final int MAX_REPORTS_PER_REASON = 6;

  private static final Texts TEXTS = WorkbookEvaluator.TEXTS;

  private final Workbook book;
  private final Map<CellKey, UncomputableException> failed = new HashMap<>();
  private final Map<UncomputableException, CellKey> origins = new LinkedHashMap<>();
  private final Map<String, Message> doubted = new LinkedHashMap<>();
  private final Map<String, Message> kept = new LinkedHashMap<>();

  Findings(Workbook book) {
    this.book = book;
  }

  void fail(CellKey at, UncomputableException trouble) {
    failed.put(at, trouble);
    origins.putIfAbsent(trouble, at);
  }

  @Nullable UncomputableException failure(CellKey at) {
    return failed.get(at);
  }

  /** Whether a trouble came from another cell, which the one under way has read. */
  boolean isInherited(UncomputableException trouble) {
    return origins.containsKey(trouble);
  }

  /** A doubt about a cell's value, or with no cell about a formula computed on its own. */
  void doubt(@Nullable CellKey at, Doubt doubt) {
    doubted.computeIfAbsent(
        doubt.subject(),
        subject ->
            at == null
                ? TEXTS.get("doubt", doubt.reason())
                : TEXTS.get("doubtAt", at.address(book), doubt.reason()));
  }

  /** A cell has its saved value, in place of one that was doubtful or could not be computed. */
  void keep(CellKey at, String subject, Message reason) {
    kept.computeIfAbsent(subject, key -> TEXTS.get("kept", at.address(book), reason));
  }

  boolean hasDoubts() {
    return !doubted.isEmpty();
  }

  List<Message> notes() {
    Map<String, Message> notes = new LinkedHashMap<>(doubted);
    kept.forEach(notes::putIfAbsent);
    return List.copyOf(notes.values());
  }

  List<Message> problems() {
    List<Message> troubles = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    origins.forEach(
        (trouble, at) -> {
          int times = seen.merge(trouble.reason().in(Language.EN), 1, Integer::sum);
          if (times <= MAX_REPORTS_PER_REASON) {
            troubles.add(
                TEXTS.get(
                    times < MAX_REPORTS_PER_REASON ? "at" : "andMore",
                    at.address(book),
                    trouble.reason()));
          }
        });
    return troubles;
  }
}
