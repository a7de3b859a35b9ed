/** Generic payoffs, which stand in for the unknown model of the user when scenarios are picked. */
@NullMarked
package io.scengen.selection.payoff;

import org.jspecify.annotations.NullMarked;
