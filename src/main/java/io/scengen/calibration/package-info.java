/** Calibration criteria, and tests of fit to history. */
@NullMarked
package io.scengen.calibration;

import org.jspecify.annotations.NullMarked;
