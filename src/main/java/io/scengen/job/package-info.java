/** The catalogue of sets and datasets, the queue, and a set's life. */
@NullMarked
package io.scengen.job;

import org.jspecify.annotations.NullMarked;
