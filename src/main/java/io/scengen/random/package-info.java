/** Normal streams per scenario, the workbook's generator, and correlation matrices. */
@NullMarked
package io.scengen.random;

import org.jspecify.annotations.NullMarked;
