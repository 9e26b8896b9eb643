/**
 * A run's prices and flows on its network, through time. The way in is {@link io.walras.ui.run.map.MapSection}.
 */
@NullMarked
package io.walras.ui.run.map;

import org.jspecify.annotations.NullMarked;
