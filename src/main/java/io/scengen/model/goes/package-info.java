/** A model of the form of NAIC's GOES, with parameters of our own. */
@NullMarked
package io.scengen.model.goes;

import org.jspecify.annotations.NullMarked;
