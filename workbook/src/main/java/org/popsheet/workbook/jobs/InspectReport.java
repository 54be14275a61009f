package org.popsheet.workbook.jobs;

import java.util.List;
import org.popsheet.internal.support.text.Message;

/**
 * What an {@link InspectJob} found.
 *
 * @param description the template's inputs, results and questions, a line for each
 * @param faults what is wrong with the template
 */
public record InspectReport(List<Message> description, List<Message> faults) {}
