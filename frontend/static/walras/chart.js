// @ts-check
// <walras-chart>: draws with Chart.js what Chart.java sends. Names only ever reach a canvas or textContent.
import '../webjars/chart.js/4.5.1/dist/chart.umd.min.js';
import { configure } from './chart-style.js';
import { SAVE_BUTTON, adoptProperties, saveImage, tellServer, themeOf, watchTheme } from './drawing.js';

/** @typedef {import('./chart-style.js').Drawing} Drawing */

/** @type {typeof import('chart.js').Chart} */
const Chart = Reflect.get(globalThis, 'Chart');
const SHORTEST_DRAG = 12;
const PAUSE_MILLIS = 500;

const TEMPLATE = `
  <style>
    :host { display: flex; flex-direction: column; gap: 8px; height: 20rem; min-width: 0; break-inside: avoid; }
    :host([hidden]) { display: none; }
    .head { display: flex; justify-content: space-between; gap: 8px; }
    .title { font-weight: 600; color: var(--lumo-header-text-color); overflow-wrap: anywhere; }
    .caption { font-size: var(--lumo-font-size-xs); color: var(--lumo-secondary-text-color); }
    .frame { position: relative; flex: 1; min-height: 0; }
    canvas { position: absolute; max-width: 100%; }
    :host([pickable]) canvas { cursor: pointer; }
    .span { position: absolute; inset-block: 0; background: var(--lumo-primary-color-10pct); pointer-events: none; }
  </style>
  <div class="head"><div><div class="title"></div><div class="caption"></div></div>${SAVE_BUTTON}</div>
  <div class="frame"><canvas role="img" tabindex="0"></canvas><div class="span"></div></div>`;

class ChartElement extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #canvas;
  /** @type {Drawing | undefined} */
  #drawing;
  /** The Chart.js chart, while the element is on the page. @type {import('chart.js').Chart<'line'> | undefined} */
  chart;
  #connection = new AbortController();
  /** The point that the arrow keys have reached. */
  #cursor = { series: 0, index: -1 };
  /** @type {number | undefined} */
  #dragStart;
  #deferredDraw = 0;

  constructor() {
    super();
    this.#root.innerHTML = TEMPLATE;
    this.#canvas = /** @type {HTMLCanvasElement} */ (this.#part('canvas'));
    this.#part('.save').addEventListener('click', () => this.#save());
    this.#canvas.addEventListener('keydown', (event) => this.#step(event));
    this.#canvas.addEventListener('pointerdown', (event) => (this.#dragStart = event.offsetX));
    this.#canvas.addEventListener('pointermove', (event) => this.#shade(event.offsetX));
    this.#canvas.addEventListener('pointerup', (event) => this.#release(event));
    this.#canvas.addEventListener('pointerleave', () => this.#endDrag());
    adoptProperties(this, 'drawing');
  }

  /** @param {Drawing} drawing */
  set drawing(drawing) {
    this.#drawing = drawing;
    this.#cursor = { series: 0, index: -1 };
    this.#part('.title').textContent = drawing.title;
    this.#part('.caption').textContent = [drawing.unit, drawing.note].filter(Boolean).join(' · ');
    clearTimeout(this.#deferredDraw);
    if (this.chart && this.hasAttribute('live') && this.#isOutOfSight()) {
      this.#deferredDraw = window.setTimeout(() => this.#draw(), PAUSE_MILLIS);
    } else {
      this.#draw();
    }
  }

  connectedCallback() {
    this.#connection = new AbortController();
    watchTheme(() => this.#draw(), this.#connection.signal);
    // The first call comes once the page is laid out, so the chart is worked out just once, at its true size.
    const frame = this.#part('.frame');
    const resizes = new ResizeObserver(() => (this.chart ? this.chart.resize(frame.clientWidth, frame.clientHeight) : this.#draw()));
    resizes.observe(frame);
    this.#connection.signal.addEventListener('abort', () => resizes.disconnect());
  }

  disconnectedCallback() {
    this.#connection.abort();
    this.#draw();
  }

  /** @param {string} selector */
  #part(selector) {
    return /** @type {HTMLElement} */ (this.#root.querySelector(selector));
  }

  #isOutOfSight() {
    const { top, bottom } = this.getBoundingClientRect();
    return bottom < 0 || top > innerHeight;
  }

  #draw() {
    this.chart?.destroy();
    this.chart = undefined;
    const { clientWidth: width, clientHeight: height } = this.#part('.frame');
    if (this.#drawing && width > 0) {
      const caption = this.#part('.caption').textContent;
      this.#canvas.ariaLabel = `Chart: ${this.#drawing.title}. ${caption} The arrow keys move between its points.`;
      Object.assign(this.#canvas, { width, height });
      Object.assign(this.#canvas.style, { width: `${width}px`, height: `${height}px` });
      this.chart = new Chart(this.#canvas, configure(this.#drawing, themeOf(this)));
    }
  }

  #save() {
    const theme = themeOf(this);
    const [title, caption] = ['.title', '.caption'].map((part) => this.#part(part).textContent ?? '');
    saveImage(this, { title, caption, theme, ground: theme.paper, frame: this.#canvas, layers: [this.#canvas] });
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const datasets = this.chart?.data.datasets ?? [];
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    if (event.key === 'Enter' && this.#cursor.index >= 0) {
      this.#pick(this.#cursor.series, this.#cursor.index);
    } else if (move && datasets.length > 0) {
      event.preventDefault();
      const series = (this.#cursor.series + move[1] + datasets.length) % datasets.length;
      const index = Math.max(0, Math.min(datasets[series].data.length - 1, this.#cursor.index + move[0]));
      this.#cursor = { series, index };
      const active = [{ datasetIndex: series, index }];
      this.chart?.setActiveElements(active);
      this.chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 });
      this.chart?.update();
    }
  }

  /**
   * @param {number} series
   * @param {number} index
   */
  #pick(series, index) {
    const data = this.chart?.data;
    tellServer(this, 'picked', data?.datasets[series].label ?? '', Number(data?.labels?.[index] ?? index));
  }

  /** @param {number} x */
  #shade(x) {
    if (this.#dragStart !== undefined && this.hasAttribute('spannable')) {
      const { style } = this.#part('.span');
      style.left = `${Math.min(x, this.#dragStart)}px`;
      style.width = `${Math.abs(x - this.#dragStart)}px`;
    }
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const start = this.#dragStart;
    this.#endDrag();
    if (!this.chart || start === undefined || event.offsetY > this.chart.chartArea.bottom) {
      return;
    }
    if (Math.abs(event.offsetX - start) < SHORTEST_DRAG) {
      const [point] = this.chart.getElementsAtEventForMode(event, 'nearest', { axis: 'xy', intersect: false }, false);
      if (point) this.#pick(point.datasetIndex, point.index);
    } else {
      const { x } = this.chart.scales;
      const ends = [start, event.offsetX].map((pixel) => Math.round(x.getValueForPixel(pixel) ?? 0));
      tellServer(this, 'spanned', Math.max(x.min, Math.min(...ends)), Math.min(x.max, Math.max(...ends)));
    }
  }

  #endDrag() {
    this.#dragStart = undefined;
    this.#part('.span').style.width = '0';
  }
}

customElements.define('walras-chart', ChartElement);
