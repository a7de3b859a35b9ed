/** Who may call: API keys, OIDC tokens, and the guards of a service that has neither. */
@NullMarked
package io.scengen.api.security;

import org.jspecify.annotations.NullMarked;
