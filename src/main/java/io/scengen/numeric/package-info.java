/** Elementary functions that give the same bits on every JDK and processor. */
@NullMarked
package io.scengen.numeric;

import org.jspecify.annotations.NullMarked;
