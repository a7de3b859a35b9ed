/** The stored form of a set, and Parquet from other tools. */
@NullMarked
package io.scengen.format.parquet;

import org.jspecify.annotations.NullMarked;
