/** The model interface and the catalogue of models. */
@NullMarked
package io.scengen.model;

import org.jspecify.annotations.NullMarked;
