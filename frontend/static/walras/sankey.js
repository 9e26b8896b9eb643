// @ts-check
// <walras-sankey>: draws what FlowDiagram.java sends, as d3-sankey lays it out. Names only ever reach a canvas or textContent.
import '../webjars/d3-array/3.2.4/dist/d3-array.min.js';
import '../webjars/d3-sankey/0.12.3/dist/d3-sankey.min.js';
import { SAVE_BUTTON, adoptProperties, digits, saveImage, themeOf, watchTheme } from './drawing.js';

/** @typedef {import('./drawing.js').Theme} Theme */
/** @typedef {{ name: string, colour: keyof Theme }} Box */
/** @typedef {{ source: number, target: number, value: number, colour: keyof Theme }} Band */
/** @typedef {{ title: string, unit: string, nodes: Box[], links: Band[] }} Drawing see FlowDiagram.java */
/** @typedef {Box & { x0: number, x1: number, y0: number, y1: number, layer: number, sourceLinks: LaidBand[], targetLinks: LaidBand[] }} LaidBox */
/** @typedef {{ source: LaidBox, target: LaidBox, value: number, colour: keyof Theme, y0: number, y1: number, width: number }} LaidBand */
/** @typedef {{ nodes: LaidBox[], links: LaidBand[] }} Layout */

const d3 = Reflect.get(globalThis, 'd3');
const [BOX, GAP, MARGIN, NARROWEST_COLUMN, BANDS] = [12, 32, 16, 150, 220];
/** Wider than paper, to which it is then scaled down, so that its names keep apart. */
const ON_PAPER = 1000;
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

const TEMPLATE = `
  <style>
    :host { display: block; min-width: 0; break-inside: avoid; }
    .head { display: flex; justify-content: space-between; gap: 8px; }
    .title { font-weight: 600; color: var(--lumo-header-text-color); overflow-wrap: anywhere; }
    .caption { font-size: var(--lumo-font-size-xs); color: var(--lumo-secondary-text-color); }
    .frame { overflow-x: auto; contain: inline-size; }
    canvas { display: block; }
    @media print { canvas { max-width: 100%; height: auto !important; } }
  </style>
  <div class="head"><div><div class="title"></div><div class="caption"></div></div>${SAVE_BUTTON}</div>
  <div class="frame" tabindex="0" role="group" aria-label="Flow diagram"><canvas role="img"></canvas></div>`;

class SankeyElement extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #canvas;
  /** @type {Drawing | undefined} */
  #drawing;
  #connection = new AbortController();
  #room = 0;

  constructor() {
    super();
    this.#root.innerHTML = TEMPLATE;
    this.#canvas = /** @type {HTMLCanvasElement} */ (this.#part('canvas'));
    this.#part('.save').addEventListener('click', () => {
      const [theme, { title = '', unit = '' } = {}] = [themeOf(this), this.#drawing];
      saveImage(this, { title, caption: unit, theme, ground: theme.paper, frame: this.#canvas, layers: [this.#canvas] });
    });
    adoptProperties(this, 'drawing');
  }

  /** @param {Drawing} drawing */
  set drawing(drawing) {
    this.#drawing = drawing;
    this.#part('.title').textContent = drawing.title;
    this.#part('.caption').textContent = drawing.unit;
    this.#draw();
  }

  connectedCallback() {
    this.#connection = new AbortController();
    watchTheme(() => this.#draw(), this.#connection.signal);
    // The heading is watched, as drawing changes the height of all else.
    const resizes = new ResizeObserver(() => this.#room !== this.clientWidth && this.#draw());
    resizes.observe(this.#part('.head'));
    this.#connection.signal.addEventListener('abort', () => resizes.disconnect());
  }

  disconnectedCallback() {
    this.#connection.abort();
  }

  /** @param {string} selector */
  #part(selector) {
    return /** @type {HTMLElement} */ (this.#root.querySelector(selector));
  }

  #draw() {
    this.#room = this.clientWidth;
    if (!this.#drawing || this.#room === 0) return;
    const { nodes, links, title, unit } = this.#drawing;
    /** @type {(width: number, height: number) => Layout} */
    const lay = (width, height) =>
      d3.sankey().nodeAlign(d3.sankeyCenter).nodeWidth(BOX).nodePadding(GAP).iterations(32)
        .extent([[0, MARGIN], [width, height - MARGIN]])(structuredClone({ nodes, links }));
    const layers = lay(1000, 1000).nodes.map((box) => box.layer);
    const fullest = Math.max(...layers.map((layer) => layers.filter((other) => other === layer).length));
    const room = matchMedia('print').matches ? ON_PAPER : this.#room;
    const [width, height] = [Math.max(room, NARROWEST_COLUMN * Math.max(...layers)), BANDS + GAP * fullest];
    const layout = lay(width, height);
    const scale = Math.max(2, devicePixelRatio);
    Object.assign(this.#canvas, { width: scale * width, height: scale * height });
    Object.assign(this.#canvas.style, { width: `${width}px`, height: `${height}px` });
    const said = layout.links.map(({ source, target, value }) => `${source.name} to ${target.name}: ${digits(value)}`);
    this.#canvas.ariaLabel = `${title}, in ${unit}. ${said.join('; ')}.`;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'));
    const theme = themeOf(this);
    pen.scale(scale, scale);
    layout.links.forEach((band) => drawBand(pen, theme, band));
    layout.nodes.forEach((box) => drawBox(pen, theme, box, width, width / Math.max(...layers)));
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {LaidBand} band
 */
function drawBand(pen, theme, { source, target, y0, y1, width, colour }) {
  const [middle, half] = [(source.x1 + target.x0) / 2, Math.max(1, width) / 2];
  pen.fillStyle = `${theme[colour]}70`;
  pen.beginPath();
  pen.moveTo(source.x1, y0 - half);
  pen.bezierCurveTo(middle, y0 - half, middle, y1 - half, target.x0, y1 - half);
  pen.lineTo(target.x0, y1 + half);
  pen.bezierCurveTo(middle, y1 + half, middle, y0 + half, source.x1, y0 + half);
  pen.fill();
}

/**
 * A box with its name and amount. One that gives out more or less than it takes in has both amounts.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {LaidBox} box
 * @param {number} width of the diagram
 * @param {number} column the distance between two columns of boxes
 */
function drawBox(pen, theme, box, width, column) {
  const sums = [box.targetLinks, box.sourceLinks].filter((bands) => bands.length > 0).map((bands) => SHORT.format(d3.sum(bands, (/** @type {LaidBand} */ band) => band.value)));
  const last = box.x1 > width - BOX;
  const [x, y] = [last ? box.x0 - 6 : box.x1 + 6, (box.y0 + box.y1) / 2];
  pen.fillStyle = theme[box.colour];
  pen.fillRect(box.x0, box.y0, BOX, Math.max(1, box.y1 - box.y0));
  Object.assign(pen, { textAlign: last ? 'right' : 'left', textBaseline: 'middle', fillStyle: theme.ink, font: `600 12px ${theme.font}` });
  pen.fillText(box.name, x, y - 7, column - 2 * BOX);
  pen.font = `12px ${theme.font}`;
  pen.fillText([...new Set(sums)].join(' → '), x, y + 7);
}

customElements.define('walras-sankey', SankeyElement);
