/** Works out why a cell shows what it does. Not API. */
@NullMarked
package org.popsheet.calc.internal.explain;

import org.jspecify.annotations.NullMarked;
