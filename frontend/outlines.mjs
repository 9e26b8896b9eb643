// @ts-check
// Makes static/walras/outlines.json, the countries behind every map.
//
// The data are Natural Earth's 1:50m countries (naturalearthdata.com, public domain), as packaged by Mike Bostock in
// npm's world-atlas. To make the file again, copy this script to an empty folder and run there:
//
//   npm install world-atlas@2.0.2 topojson-client@3.1.0 topojson-simplify@3.0.3
//   node outlines.mjs > outlines.json
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { feature } = require('topojson-client');
const { presimplify, quantile, simplify } = require('topojson-simplify');

/** @typedef {[number, number][]} Ring longitudes and latitudes */

const SHARE_OF_POINTS_KEPT = 0.5;

/**
 * Russia and Fiji jump from 180° to -180°, which a flat map would draw as a line around the world.
 * @param {Ring} ring
 * @returns {Ring}
 */
function unwrap(ring) {
  const jumps = ring.some(([x], i) => i > 0 && Math.abs(x - ring[i - 1][0]) > 180);
  return jumps ? ring.map(([x, y]) => [x < 0 ? x + 360 : x, y]) : ring;
}

/** @param {Ring} ring */
const round = (ring) => ring.map((point) => point.map((degrees) => Math.round(degrees * 100) / 100));

const weighed = presimplify(require('world-atlas/countries-50m.json'));
const world = simplify(weighed, quantile(weighed, SHARE_OF_POINTS_KEPT));
const features = [];
for (const { properties, geometry } of feature(world, world.objects.countries).features) {
  /** @type {Ring[][]} */
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  const coordinates = polygons
    .filter(([shore]) => new Set(shore.map(String)).size > 2)
    .map((rings) => rings.map(unwrap).map(round));
  if (properties.name !== 'Antarctica' && coordinates.length > 0) {
    features.push({ type: 'Feature', properties: {}, geometry: { type: 'MultiPolygon', coordinates } });
  }
}
const credit = 'Made with Natural Earth (public domain), from world-atlas 2.0.2';
console.log(JSON.stringify({ type: 'FeatureCollection', credit, features }));
