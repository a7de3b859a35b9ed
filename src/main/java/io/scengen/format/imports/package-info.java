/** Reads users' scenario files into a set, through scratch files, in bounded memory. */
@NullMarked
package io.scengen.format.imports;

import org.jspecify.annotations.NullMarked;
