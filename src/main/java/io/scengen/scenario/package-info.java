/** Values: series, the time grid, curves, the read and write interfaces of a set, and problems with input. */
@NullMarked
package io.scengen.scenario;

import org.jspecify.annotations.NullMarked;
