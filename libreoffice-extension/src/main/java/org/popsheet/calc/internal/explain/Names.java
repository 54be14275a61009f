package org.popsheet.calc.internal.explain;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;

import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A document's defined names, its sheets' own among them. */
final class Names {
  /** In place of a sheet's index, for a name of the whole document. */
  private static final int GLOBAL = -1;

  private record Key(int sheet, int index) {}

  private record Name(int sheet, XNamedRange definition) {}

  private final Map<Key, Name> names = new LinkedHashMap<>();

  Names(XSpreadsheetDocument document) {
    int sheets = document.getSheets().getElementNames().length;
    for (int sheet = GLOBAL; sheet < sheets; sheet++) {
      XNamedRanges scope = scope(document, sheet);
      for (String name : scope.getElementNames()) {
        XNamedRange definition = as(XNamedRange.class, call(() -> scope.getByName(name)));
        Key key = new Key(sheet, (Integer) property(definition, "TokenIndex"));
        names.put(key, new Name(sheet, definition));
      }
    }
  }

  Optional<XNamedRange> find(NameToken token) {
    return Optional.ofNullable(names.get(new Key(token.Sheet, token.Index))).map(Name::definition);
  }

  /** Defines the same names in a document that has the same sheets. */
  void copyTo(XSpreadsheetDocument other) {
    Collection<Name> all = names.values();
    // All exist before any has its formula, since one may use another.
    for (Name name : all) {
      XNamedRange from = name.definition();
      scope(other, name.sheet()).addNewByName(from.getName(), "0", from.getReferencePosition(), 0);
    }
    for (Name name : all) {
      Object copy = call(() -> scope(other, name.sheet()).getByName(name.definition().getName()));
      as(XNamedRange.class, copy).setContent(name.definition().getContent());
    }
  }

  private static XNamedRanges scope(XSpreadsheetDocument document, int sheet) {
    Object owner = sheet == GLOBAL ? document : Place.sheet(document, sheet);
    return as(XNamedRanges.class, property(owner, "NamedRanges"));
  }
}
