/**
 * The definition of each worksheet, with its texts in {@code NAME_en.properties} and {@code
 * NAME_pt.properties}. It runs at build time and is left out of the jar.
 */
@NullMarked
package org.popsheet.templates.definitions;

import org.jspecify.annotations.NullMarked;
