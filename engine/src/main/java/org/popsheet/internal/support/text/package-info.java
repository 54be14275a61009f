/** Texts in English and Portuguese. Not API. */
@NullMarked
package org.popsheet.internal.support.text;

import org.jspecify.annotations.NullMarked;
