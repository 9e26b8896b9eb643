// @ts-check
// The countries under a map. Leaflet's own layers paint a frame late, which leaves them out of a printed page.
import * as L from '../webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';

/** A piece of land, in the pixels of zoom level 0. @typedef {{ path: Path2D, bounds: L.Bounds }} Land */

/** @type {Promise<Land[]> | undefined} */
let lands;

/** Fetched once for all maps. */
export function fetchLands() {
  return (lands ??= fetch(new URL('outlines.json', import.meta.url))
    .then((response) => response.json())
    .then((/** @type {import('geojson').FeatureCollection<import('geojson').MultiPolygon>} */ { features }) =>
      features.flatMap(({ geometry }) => geometry.coordinates.map(project)),
    ));
}

/**
 * @param {number[][][]} rings of longitudes and latitudes: a shore, then its holes
 * @returns {Land}
 */
function project(rings) {
  const path = new Path2D();
  const projected = rings.map((ring) => ring.map(([lng, lat]) => L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, lng), 0)));
  for (const ring of projected) {
    path.moveTo(ring[0].x, ring[0].y);
    ring.forEach(({ x, y }) => path.lineTo(x, y));
  }
  return { path, bounds: L.bounds(projected[0]) };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./drawing.js').Theme} theme
 * @param {L.Map} map
 * @param {Land[]} all
 */
export function drawLands(pen, theme, map, all) {
  const scale = map.getZoomScale(map.getZoom(), 0);
  const pixels = map.getPixelBounds();
  const view = L.bounds(pixels.getTopLeft().divideBy(scale), pixels.getBottomRight().divideBy(scale));
  pen.scale(scale, scale);
  pen.translate(-view.getTopLeft().x, -view.getTopLeft().y);
  Object.assign(pen, { fillStyle: theme.land, strokeStyle: theme.border, lineWidth: 0.8 / scale });
  const shown = all.filter((land) => land.bounds.intersects(view));
  shown.forEach(({ path }) => pen.fill(path, 'evenodd'));
  shown.forEach(({ path }) => pen.stroke(path));
}
