/** What all the models share. */
@NullMarked
package org.popsheet;

import org.jspecify.annotations.NullMarked;
