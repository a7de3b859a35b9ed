/** The layouts and units in which a set can be downloaded. */
@NullMarked
package io.scengen.format.export;

import org.jspecify.annotations.NullMarked;
