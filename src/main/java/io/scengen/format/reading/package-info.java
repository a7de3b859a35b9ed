/** How an upload is taken: the reading that detection proposes, the options that overrule it, and its record. */
@NullMarked
package io.scengen.format.reading;

import org.jspecify.annotations.NullMarked;
