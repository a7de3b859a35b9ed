/** Simple cash-flow tests that turn a set into a distribution of losses. */
@NullMarked
package io.scengen.projection;

import org.jspecify.annotations.NullMarked;
