package org.popsheet.workbook.data.match;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;

/** What the user says about the input: --by, --set, --map, --sheet, --decimal and --dates. */
public record ReadOptions(
    @Nullable String by,
    Map<String, DataCell> set,
    Map<String, String> map,
    @Nullable String sheet,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates) {}
