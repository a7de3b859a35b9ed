/** Picks a few weighted scenarios that stand for many. It knows nothing of the products that judge them. */
@NullMarked
package io.scengen.selection;

import org.jspecify.annotations.NullMarked;
