/** Reads history from the files that publishers and users make. */
@NullMarked
package io.scengen.format.history;

import org.jspecify.annotations.NullMarked;
