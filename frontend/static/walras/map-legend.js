// @ts-check
// A map's legend. It is drawn on the map's canvas, so that a saved image has it too.
import { alike, compact } from './drawing.js';
import { colourOf, drawLink, isFlat, outline, reach } from './map-scene.js';

/** @typedef {import('./map-scene.js').Scale} Scale */

const [WIDTH, PADDING, ROW, MARGIN] = [196, 10, 20, 10];

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./drawing.js').Theme} theme
 * @param {import('./map-scene.js').Scene} scene
 * @returns {DOMRect} what it covers
 */
export function drawLegend(pen, theme, scene) {
  if (!scene.painting) return new DOMRect();
  const { colour, size, flow, jams, jamLegend, directed } = scene.painting;
  const upTo = (/** @type {Scale} */ scale) => `${scale.title}, up to ${compact(Number(reach(scale).toPrecision(3)))} ${scale.unit}`;
  const node = (/** @type {boolean} */ diamond) => (/** @type {number} */ y) => {
    Object.assign(pen, { strokeStyle: theme.ink, lineWidth: 1 });
    outline(pen, { x: 13, y }, 5, diamond);
    pen.stroke();
  };
  const link = (/** @type {boolean} */ full) => (/** @type {number} */ y) =>
    drawLink(pen, theme, { from: { x: 1, y }, to: { x: 25, y }, width: 2, flowing: directed, full });
  const keys = [
    { shown: reach(size) > 0, symbol: node(false), text: upTo(size) },
    { shown: size.least < -1e-6 * reach(size), symbol: node(true), text: 'Below zero' },
    { shown: reach(flow) > 0, symbol: link(false), text: upTo(flow) },
    { shown: jams.length > 0, symbol: link(true), text: jamLegend },
  ].filter((key) => key.shown);

  pen.save();
  Object.assign(pen, { font: `11px ${theme.font}`, textBaseline: 'middle', textAlign: 'left' });
  const width = Math.max(WIDTH, ...keys.map((key) => 34 + pen.measureText(key.text).width));
  const height = 44 + ROW * keys.length;
  pen.translate(MARGIN + PADDING, scene.size.y - MARGIN - PADDING - height);
  Object.assign(pen, { fillStyle: `${theme.paper}e8`, strokeStyle: theme.rule, lineWidth: 1 });
  pen.beginPath();
  pen.roundRect(-PADDING, -PADDING, width + 2 * PADDING, height + 2 * PADDING - 4, 6);
  pen.fill();
  pen.stroke();
  keys.forEach(({ symbol, text }, i) => {
    const y = 54 + ROW * i;
    symbol(y);
    pen.fillStyle = theme.ink;
    pen.fillText(text, 34, y);
  });
  drawRamp(pen, theme, colour, width);
  pen.restore();
  return new DOMRect(MARGIN, scene.size.y - MARGIN - 2 * PADDING - height, width + 2 * PADDING, height + 2 * PADDING);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./drawing.js').Theme} theme
 * @param {Scale} scale
 * @param {number} width
 */
function drawRamp(pen, theme, scale, width) {
  const valueAt = (/** @type {number} */ along) => scale.least + along * (scale.most - scale.least);
  const gradient = pen.createLinearGradient(0, 0, width, 0);
  for (let step = 0; step <= 20; step++) {
    gradient.addColorStop(step / 20, colourOf(scale, valueAt(step / 20)));
  }
  pen.fillStyle = gradient;
  pen.fillRect(0, 16, width, 8);
  pen.fillStyle = theme.faint;
  for (const along of isFlat(scale) ? [0.5] : [0, 0.5, 1]) {
    pen.textAlign = along === 0 ? 'left' : along === 1 ? 'right' : 'center';
    pen.fillText(alike([scale.least, scale.most], scale.diverging)(valueAt(along)), along * width, 34);
  }
  Object.assign(pen, { font: `600 11px ${theme.font}`, textAlign: 'left', fillStyle: theme.ink });
  pen.fillText([scale.title, scale.unit].filter(Boolean).join(', '), 0, 6, width);
}
