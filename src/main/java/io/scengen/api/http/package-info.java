/** What all routes share: strict arguments, problem details and back-pressure. */
@NullMarked
package io.scengen.api.http;

import org.jspecify.annotations.NullMarked;
