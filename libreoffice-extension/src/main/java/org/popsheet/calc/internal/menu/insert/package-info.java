/** Insert a result table. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu.insert;

import org.jspecify.annotations.NullMarked;
