/**
 * The building blocks of a worksheet, starting from {@link
 * org.popsheet.templates.layout.Worksheet}. It runs at build time and is left out of the jar.
 */
@NullMarked
package org.popsheet.templates.layout;

import org.jspecify.annotations.NullMarked;
