/** Learns from a reverse proxy's headers who called, and at which public address. The way in is {@link ProxyValve}. */
@NullMarked
package io.walras.server.proxy;

import org.jspecify.annotations.NullMarked;
