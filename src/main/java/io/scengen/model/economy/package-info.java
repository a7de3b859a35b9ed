/** Currencies, inflation, credit and skew in one model, at market prices or on views. */
@NullMarked
package io.scengen.model.economy;

import org.jspecify.annotations.NullMarked;
