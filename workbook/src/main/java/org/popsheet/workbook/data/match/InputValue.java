package org.popsheet.workbook.data.match;

import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/**
 * One value for a template.
 *
 * @param value a number, a text or empty
 * @param place where it came from: {@code voles.csv row 7, column "S(x)"}, or {@code --set r}
 */
public record InputValue(Value value, Message place) {}
