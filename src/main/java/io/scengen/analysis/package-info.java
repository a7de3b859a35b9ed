/** Use cases that span sets and datasets, which the routes and the report share. */
@NullMarked
package io.scengen.analysis;

import org.jspecify.annotations.NullMarked;
