/** Prices aligned to the market's forward curves. */
@NullMarked
package io.scengen.model.market;

import org.jspecify.annotations.NullMarked;
