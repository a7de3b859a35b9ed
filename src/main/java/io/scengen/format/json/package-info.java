/** Strict JSON: typed records from requests, with every fault reported where it is. */
@NullMarked
package io.scengen.format.json;

import org.jspecify.annotations.NullMarked;
