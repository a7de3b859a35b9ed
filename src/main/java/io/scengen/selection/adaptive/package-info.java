/** The method adaptive: importance sampling of runs, with a proxy of the loss as a control variate. */
@NullMarked
package io.scengen.selection.adaptive;

import org.jspecify.annotations.NullMarked;
