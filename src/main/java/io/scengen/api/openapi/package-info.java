/** The description of the API, which springdoc serves. */
@NullMarked
package io.scengen.api.openapi;

import org.jspecify.annotations.NullMarked;
