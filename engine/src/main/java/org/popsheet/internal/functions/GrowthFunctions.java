package org.popsheet.internal.functions;

import static org.popsheet.internal.catalog.Parameter.positive;

import java.util.List;
import org.popsheet.growth.Geometric;
import org.popsheet.internal.catalog.Declaration;
import org.popsheet.internal.catalog.Family;
import org.popsheet.internal.text.Texts;

/** The growth family. */
final class GrowthFunctions {
  private static final Texts HELP = Texts.of(GrowthFunctions.class, "growth");

  static final Family FAMILY =
      new Family(
          "growth",
          HELP,
          List.of(
              Declaration.of(HELP, "DOUBLINGTIME", positive("lambda"))
                  .example(1.05)
                  .number(call -> Geometric.doublingTime(call.number(0)))));

  private GrowthFunctions() {}
}
