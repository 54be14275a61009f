/**
 * The built-in worksheets, as the batch tool and the add-in find them at run time. This package is
 * not API: it may change in any release.
 */
@NullMarked
package org.popsheet.templates;

import org.jspecify.annotations.NullMarked;
