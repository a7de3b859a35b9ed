/** Today's prices of zero-coupon bonds in any currency, from quotes, and their extrapolation. */
@NullMarked
package io.scengen.curve;

import org.jspecify.annotations.NullMarked;
