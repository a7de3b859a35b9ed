/** Runs a model over blocks, on a pool that the caller owns, into a sink. */
@NullMarked
package io.scengen.engine;

import org.jspecify.annotations.NullMarked;
