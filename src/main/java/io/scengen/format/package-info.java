/** Files and their failures. Each sub-package reads or writes one kind. */
@NullMarked
package io.scengen.format;

import org.jspecify.annotations.NullMarked;
