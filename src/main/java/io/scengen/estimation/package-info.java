/** Maximum likelihood estimates of the models' parameters from history. */
@NullMarked
package io.scengen.estimation;

import org.jspecify.annotations.NullMarked;
