/** Texts in English and Portuguese. Not API. */
@NullMarked
package org.popsheet.internal.text;

import org.jspecify.annotations.NullMarked;
