/**
 * The HTTP API under {@code /api/v1}: bearer tokens in, RFC 9457 problems out, and thin controllers on the services.
 */
@NullMarked
package io.walras.api;

import org.jspecify.annotations.NullMarked;
