/**
 * Converts a map: {@link io.walras.formats.geojson.GeoJsonInput} reads its features, and {@link
 * io.walras.formats.geojson.RoadMap} makes nodes and roads of them.
 */
@NullMarked
package io.walras.formats.geojson;

import org.jspecify.annotations.NullMarked;
