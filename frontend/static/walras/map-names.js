// @ts-check
// Writes the names of a map's nodes, with their values, where they cover least.
import { alike } from './drawing.js';

/** @typedef {import('./map-scene.js').Dot} Dot */
/** @typedef {import('./map-scene.js').Scene} Scene */

const HEIGHT = 13;
/** Directions from a node, in order of preference. */
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [0.7, -0.7], [0.7, 0.7], [-0.7, -0.7], [-0.7, 0.7]];

/**
 * A name that would cover a node or another name on every side is left out.
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./drawing.js').Theme} theme
 * @param {Scene} scene
 * @param {Dot[]} dots
 * @param {DOMRect[]} covers what lies on top of the map, or must stay in sight
 * @returns {DOMRect[]} where the names stand
 */
export function drawNames(pen, theme, scene, dots, covers) {
  Object.assign(pen, { font: `500 12px ${theme.font}`, textBaseline: 'top', textAlign: 'left' });
  Object.assign(pen, { fillStyle: theme.ink, strokeStyle: theme.land, lineWidth: 4 });
  const colour = scene.painting?.colour;
  const format = colour && alike([colour.least, colour.most], colour.diverging);
  const taken = [...covers, ...dots.map(({ x, y, radius }) => new DOMRect(x - radius, y - radius, 2 * radius, 2 * radius))];
  const before = taken.length;
  for (const dot of dots) {
    const value = colour?.values[dot.index] ?? null;
    const text = format && value !== null ? `${dot.node.name}  ${format(value)}` : dot.node.name;
    const [best] = boxesAround(dot, pen.measureText(text).width)
      .filter((box) => box.left >= 4 && box.right <= scene.size.x - 4 && !taken.some((other) => overlap(box, other)))
      .map((box) => ({ box, covered: linksCovered(scene, box) }))
      .sort((a, b) => a.covered - b.covered);
    if (best) {
      taken.push(best.box);
      pen.strokeText(text, best.box.x, best.box.y);
      pen.fillText(text, best.box.x, best.box.y);
    }
  }
  return taken.slice(before);
}

/**
 * @param {Dot} dot
 * @param {number} width
 */
function boxesAround({ x, y, radius }, width) {
  const start = (/** @type {number} */ side, /** @type {number} */ length) => side * (radius + 6) + ((Math.sign(side) - 1) * length) / 2;
  return SIDES.map(([across, down]) => new DOMRect(x + start(across, width), y + start(down, HEIGHT), width, HEIGHT));
}

/**
 * The summed width of the links that run through a box.
 * @param {Scene} scene
 * @param {DOMRect} box
 */
function linksCovered(scene, box) {
  const crosses = (/** @type {import('./map-scene.js').Stroke} */ { from, to }) => {
    const span = new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y);
    const sides = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y) => span.width * (y - from.y) - span.height * (x - from.x)));
    return overlap(box, span) && Math.min(...sides) < 0 && Math.max(...sides) > 0;
  };
  return scene.strokes.filter(crosses).reduce((sum, stroke) => sum + stroke.width, 0);
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
