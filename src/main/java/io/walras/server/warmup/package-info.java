/** Has Java load and compile the pages' code before the first user comes. The way in is {@link WarmUp}. */
@NullMarked
package io.walras.server.warmup;

import org.jspecify.annotations.NullMarked;
