/** Class lists: who is on one, how students are told apart, and Moodle's and Canvas's layouts. */
@NullMarked
package org.popsheet.workbook.classroom.handout.roster;

import org.jspecify.annotations.NullMarked;
