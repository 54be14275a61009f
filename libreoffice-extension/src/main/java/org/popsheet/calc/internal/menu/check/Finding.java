package org.popsheet.calc.internal.menu.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.internal.support.text.Message;

/**
 * A line in the list of problems.
 *
 * @param details worked out only when the line is chosen
 * @param cells where a click on the line goes
 */
record Finding(Message line, Supplier<Message> details, Supplier<Optional<CellRange>> cells) {}
