/** The add-in that LibreOffice loads. Not API. */
@NullMarked
package org.popsheet.calc.internal;

import org.jspecify.annotations.NullMarked;
