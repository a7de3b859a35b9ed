/** Risk-neutral rates and indices: Hull-White and G2++, their prices of options, and their fit to swaptions. */
@NullMarked
package io.scengen.model.consistent;

import org.jspecify.annotations.NullMarked;
