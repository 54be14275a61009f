/** Fills a template from many inputs. Not API. */
@NullMarked
package org.popsheet.poi.internal.batch;

import org.jspecify.annotations.NullMarked;
