package org.popsheet.poi.internal.bind;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.poi.internal.input.Cell;
import org.popsheet.poi.internal.input.DateOrder;
import org.popsheet.poi.internal.input.DecimalMark;

/** What the user says about the input: --by, --set, --map, --sheet, --decimal and --dates. */
public record Choices(
    @Nullable String by,
    Map<String, Cell> set,
    Map<String, String> map,
    @Nullable String sheet,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates) {}
