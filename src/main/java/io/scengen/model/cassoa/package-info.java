/** The financial scenario generator of the Casualty Actuarial Society and the Society of Actuaries. */
@NullMarked
package io.scengen.model.cassoa;

import org.jspecify.annotations.NullMarked;
