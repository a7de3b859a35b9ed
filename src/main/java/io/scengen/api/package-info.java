/** The controllers. */
@NullMarked
package io.scengen.api;

import org.jspecify.annotations.NullMarked;
