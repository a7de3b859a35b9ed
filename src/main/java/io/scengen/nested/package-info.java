/** Risk-neutral scenarios inside those of another set, their tests, and the value at each node. */
@NullMarked
package io.scengen.nested;

import org.jspecify.annotations.NullMarked;
