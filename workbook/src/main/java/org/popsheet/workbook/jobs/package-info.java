/** Fills a template from many inputs. Not API. */
@NullMarked
package org.popsheet.workbook.jobs;

import org.jspecify.annotations.NullMarked;
