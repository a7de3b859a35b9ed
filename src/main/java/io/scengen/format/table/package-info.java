/** The one tolerant reader of uploaded tables: CSV in its many dialects, and xlsx. */
@NullMarked
package io.scengen.format.table;

import org.jspecify.annotations.NullMarked;
