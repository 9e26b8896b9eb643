/**
 * People and rights. Everything stored belongs to a team; every service takes the {@link io.walras.access.Caller} and
 * asks {@link io.walras.access.Rights}, so pages and the API need no checks of their own.
 */
@NullMarked
package io.walras.access;

import org.jspecify.annotations.NullMarked;
