/** Series that are worked out from a set's own: bond funds, portfolios, cash flows and ratios. */
@NullMarked
package io.scengen.derivation;

import org.jspecify.annotations.NullMarked;
