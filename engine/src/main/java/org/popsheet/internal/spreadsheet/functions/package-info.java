/** The declaration of every function, one class for each family. Not API. */
@NullMarked
package org.popsheet.internal.spreadsheet.functions;

import org.jspecify.annotations.NullMarked;
