/** Drives a real, headless LibreOffice Calc, for tests and benchmarks. Not API. */
@NullMarked
package org.popsheet.system.calc;

import org.jspecify.annotations.NullMarked;
