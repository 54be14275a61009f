/** Derives the extension from the catalog, during the build. None of this ships. */
@NullMarked
package org.popsheet.calc.internal.build;

import org.jspecify.annotations.NullMarked;
