/** The OpenAPI description, derived from the same records that requests are bound to. */
@NullMarked
package io.scengen.api.openapi;

import org.jspecify.annotations.NullMarked;
