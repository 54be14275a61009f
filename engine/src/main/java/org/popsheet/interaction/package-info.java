/** Two species: competitors, and a predator with its prey. */
@NullMarked
package org.popsheet.interaction;

import org.jspecify.annotations.NullMarked;
