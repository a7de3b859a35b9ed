/** The core of Wilkie's model: inflation, share dividends and their yield, and consols. */
@NullMarked
package io.scengen.model.wilkie;

import org.jspecify.annotations.NullMarked;
