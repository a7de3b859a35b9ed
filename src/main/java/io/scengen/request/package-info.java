/** From a user's request to a run: defaults, limits and checks, and the description of what may be asked. */
@NullMarked
package io.scengen.request;

import org.jspecify.annotations.NullMarked;
