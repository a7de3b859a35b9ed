/** Models of a single equity index. */
@NullMarked
package io.scengen.model.equity;

import org.jspecify.annotations.NullMarked;
