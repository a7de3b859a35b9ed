/** Dated series, the curve on a date, and the mean reversion point. */
@NullMarked
package io.scengen.history;

import org.jspecify.annotations.NullMarked;
