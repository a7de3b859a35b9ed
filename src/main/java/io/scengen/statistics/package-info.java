/** Exact, weighted statistics of a set, in a few passes over it and in bounded memory. */
@NullMarked
package io.scengen.statistics;

import org.jspecify.annotations.NullMarked;
