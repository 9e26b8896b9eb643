/** A network on a map, for results and for editing: Leaflet and a canvas, in the element of {@code walras/map.js}. */
@NullMarked
package io.walras.ui.map;

import org.jspecify.annotations.NullMarked;
