/** The generators of the American Academy of Actuaries, and the prescribed sets built on them. */
@NullMarked
package io.scengen.model.academy;

import org.jspecify.annotations.NullMarked;
