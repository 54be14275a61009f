/** Formulas as trees, built from POI's parsed tokens. Not API. */
@NullMarked
package org.popsheet.poi.internal.formula;

import org.jspecify.annotations.NullMarked;
