/** The application's entry point. */
@NullMarked
package io.scengen;

import org.jspecify.annotations.NullMarked;
