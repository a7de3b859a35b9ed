/** Tests of risk-neutral scenarios against today's prices. */
@NullMarked
package io.scengen.consistency;

import org.jspecify.annotations.NullMarked;
