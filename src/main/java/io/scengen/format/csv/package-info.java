/** Scenarios and tables written as CSV, and as the workbook's files. */
@NullMarked
package io.scengen.format.csv;

import org.jspecify.annotations.NullMarked;
