// @ts-check
// A network in pixels: draws its links and nodes on a canvas, and finds what lies under the pointer.

/** @typedef {import('./drawing.js').Theme} Theme */
/** @typedef {{ name: string, latitude: number, longitude: number }} Node */
/** @typedef {{ kind: string, name: string, from: string, to: string }} Link */
/** @typedef {{ nodes: Node[], links: Link[], geographic: boolean }} Network see NetworkMap.java */
/** @typedef {{ title: string, unit: string, values: (number | null)[], least: number, most: number, diverging: boolean, gains: boolean }} Scale */
/** @typedef {{ link: number, backwards: boolean, words: string }} Jam */
/** @typedef {{ title: string, colour: Scale, size: Scale, flow: Scale, jams: Jam[], jamLegend: string, directed: boolean }} Painting see Painting.java */
/** @typedef {{ x: number, y: number }} Point */
/** @typedef {Point & { node: Node, index: number, radius: number }} Dot */
/** @typedef {{ from: Point, to: Point, width: number, flowing: boolean, full: boolean, markAt?: number, colour?: string }} Lane its arrow is half way along, or at `markAt` */
/** @typedef {Lane & { link: Link, index: number, jams: Jam[], fullBack: boolean }} Stroke it runs with its flow; `fullBack` is against it */

/** The ramps change steadily in lightness, so they read without colour vision and in grey print. */
const LOW_TO_HIGH = ['#f7f4b8', '#b4e0a8', '#58bfb8', '#2a8fbd', '#2b55a8', '#2a2a78'];
const FALL_TO_RISE = ['#1c64a8', '#7fb4d8', '#f1f1ee', '#f3b26b', '#c2570a'];
const LOSS_TO_GAIN = [...FALL_TO_RISE].reverse();
const DASHES = new Map([['line', [7, 3]], ['pipe', [2, 4]], ['cattle route', [1, 6]]]);
/** Dotted, so that an unused link is not taken for a border. */
const IDLE = [2, 4];
/** A flow below this share of the largest is the solver's rounding. */
const TRICKLE = 1e-6;
const MOST_NAMES = 60;

const ramp = (/** @type {Scale} */ scale) => (scale.gains ? LOSS_TO_GAIN : scale.diverging ? FALL_TO_RISE : LOW_TO_HIGH);
export const reach = (/** @type {Scale} */ scale) => Math.max(Math.abs(scale.least), Math.abs(scale.most));
export const isFlat = (/** @type {Scale} */ scale) => scale.most - scale.least <= 1e-5 * reach(scale);
const share = (/** @type {Scale} */ scale, /** @type {number} */ i) => Math.min(1, Math.abs(scale.values[i] ?? 0) / (reach(scale) || 1));

/**
 * @param {Scale} scale
 * @param {number} value
 */
export function colourOf(scale, value) {
  const stops = ramp(scale);
  const along = isFlat(scale) ? 0.5 : Math.max(0, Math.min(1, (value - scale.least) / (scale.most - scale.least)));
  const stop = Math.min(stops.length - 2, Math.floor(along * (stops.length - 1)));
  const mix = along * (stops.length - 1) - stop;
  const channel = (/** @type {number} */ i, /** @type {number} */ at) => parseInt(stops[i].slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round((1 - mix) * channel(stop, at) + mix * channel(stop + 1, at)))})`;
}

export class Scene {
  /**
   * @param {Network} network
   * @param {Painting | undefined} painting
   * @param {(node: Node) => Point} project
   * @param {Point} size of the canvas
   */
  constructor(network, painting, project, size) {
    this.painting = painting;
    this.size = size;
    const points = network.nodes.map(project);
    const inView = points.filter((point) => this.#shows(point)).length;
    /** In a crowd the links step back, so that the nodes' colours can still be read. */
    this.crowded = inView > MOST_NAMES;
    /** Marks shrink as the view fills up. */
    this.largestRadius = Math.max(4, Math.min(22, (this.crowded ? 0.25 : 0.11) * Math.sqrt((size.x * size.y) / Math.max(1, inView))));
    this.widest = Math.max(2.5, 0.4 * this.largestRadius);
    /** @type {Dot[]} */
    this.dots = network.nodes.map((node, index) => ({ ...points[index], node, index, radius: this.#radius(index) }));
    this.strokes = this.#strokes(network.links);
    this.dots.sort((a, b) => b.radius - a.radius);
  }

  /** @param {Point} point */
  #shows({ x, y }) {
    return x >= 0 && y >= 0 && x <= this.size.x && y <= this.size.y;
  }

  /** @param {number} index */
  #radius(index) {
    const least = Math.max(2, (this.crowded ? 0.4 : 0.25) * this.largestRadius);
    const sized = this.painting && reach(this.painting.size) > 0 ? this.painting.size : undefined;
    return Math.max(least, this.largestRadius * (sized ? Math.sqrt(share(sized, index)) : 0.4));
  }

  /**
   * Links between the same two nodes lie side by side.
   * @param {Link[]} links
   * @returns {Stroke[]}
   */
  #strokes(links) {
    const dots = new Map(this.dots.map((dot) => [dot.node.name, dot]));
    const thinnest = Math.min(1, this.widest / 5);
    /** @type {Map<number, Jam[]>} */
    const jammed = new Map();
    this.painting?.jams.forEach((jam) => jammed.set(jam.link, [...(jammed.get(jam.link) ?? []), jam]));
    /** @type {Map<number, Stroke[]>} */
    const bundles = new Map();
    links.forEach((link, index) => {
      const flow = this.painting ? this.painting.flow.values[index] : 0;
      const ends = [dots.get(link.from), dots.get(link.to)];
      const part = this.painting ? share(this.painting.flow, index) : 0;
      const jams = jammed.get(index) ?? [];
      const backwards = part > TRICKLE ? (flow ?? 0) < 0 : Boolean(jams[0]?.backwards);
      const [from, to] = backwards ? ends.reverse() : ends;
      if (from && to && from !== to && flow !== null) {
        const width = this.painting ? thinnest + (this.widest - thinnest) * part : Math.min(2, this.widest / 2);
        const key = Math.min(from.index, to.index) * this.dots.length + Math.max(from.index, to.index);
        const [full, fullBack] = [backwards, !backwards].map((way) => jams.some((jam) => jam.backwards === way));
        const colour = this.painting?.flow.diverging && part > TRICKLE ? FALL_TO_RISE.at(backwards ? 0 : -1) : undefined;
        const stroke = { link, index, from, to, width, colour, flowing: part > TRICKLE, jams, full, fullBack };
        bundles.set(key, [...(bundles.get(key) ?? []), stroke]);
      }
    });
    return [...bundles.values()].flatMap((bundle) => this.#spread(bundle));
  }

  /** @param {Stroke[]} bundle */
  #spread(bundle) {
    const busy = bundle.filter((stroke) => stroke.flowing || stroke.full || !this.painting);
    const shown = busy.length > 0 ? busy : bundle.slice(0, 1);
    return shown.map((stroke, i) => {
      const offset = (i - (shown.length - 1) / 2) * Math.min(this.widest, (3 * this.widest) / shown.length);
      return { ...stroke, ...beside(stroke, stroke.from === shown[0].from ? offset : -offset) };
    });
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Theme} theme
   * @param {string | undefined} selected
   */
  draw(pen, theme, selected) {
    pen.lineCap = pen.lineJoin = 'round';
    for (const stroke of [...this.strokes].sort((a, b) => Number(a.full) - Number(b.full))) {
      const idle = this.painting && !stroke.flowing && !stroke.full;
      pen.setLineDash(idle ? IDLE : this.painting ? [] : (DASHES.get(stroke.link.kind) ?? []));
      pen.globalAlpha = this.crowded && !stroke.full ? 0.6 : 1;
      drawLink(pen, theme, { ...stroke, flowing: stroke.flowing && Boolean(this.painting?.directed) && (!this.crowded || stroke.full || stroke.width > this.widest / 2) });
    }
    pen.setLineDash([]);
    pen.globalAlpha = 1;
    this.#backLanes().forEach((lane) => drawLink(pen, theme, lane));
    this.dots.filter((dot) => this.#shows(dot)).forEach((dot) => this.#drawNode(pen, theme, dot, dot.node.name === selected));
  }

  /**
   * A link that is full against its flow has a lane of its own for that way, beside it.
   * @returns {Lane[]}
   */
  #backLanes() {
    return this.strokes.filter((stroke) => stroke.fullBack).map((stroke) => {
      const { from, to } = beside(stroke, stroke.width / 2 + 3);
      return { from: to, to: from, width: 1.5, flowing: true, full: true, markAt: 0.35 };
    });
  }

  /** Where the marks of full links are, which nothing may cover. */
  marks() {
    return [...this.strokes.filter((stroke) => stroke.full), ...this.#backLanes()].map((lane) => {
      const [{ x, y }, half] = [markOf(lane), 1.6 * headOf(lane) + 2];
      return new DOMRect(x - half, y - half, 2 * half, 2 * half);
    });
  }

  /**
   * The nodes whose names there is room for.
   * @param {string | undefined} selected
   */
  named(selected) {
    return this.dots.filter((dot) => this.#shows(dot) && (!this.crowded || dot.node.name === selected));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Theme} theme
   * @param {Dot} dot
   * @param {boolean} selected
   */
  #drawNode(pen, theme, dot, selected) {
    const value = this.painting?.colour.values[dot.index] ?? null;
    const negative = this.painting && share(this.painting.size, dot.index) > TRICKLE && (this.painting.size.values[dot.index] ?? 0) < 0;
    pen.fillStyle = !this.painting ? theme.blue : value === null ? theme.paper : colourOf(this.painting.colour, value);
    pen.strokeStyle = this.painting ? theme.ink : theme.paper;
    pen.lineWidth = this.crowded ? 0.4 : 1;
    outline(pen, dot, dot.radius, Boolean(negative));
    pen.fill();
    pen.stroke();
    if (selected) {
      pen.strokeStyle = theme.ink;
      pen.lineWidth = 2;
      outline(pen, dot, dot.radius + 4, Boolean(negative));
      pen.stroke();
    }
  }

  /** @param {Point} point */
  dotAt({ x, y }) {
    const distance = (/** @type {Dot} */ dot) => Math.hypot(dot.x - x, dot.y - y);
    return this.dots.filter((dot) => distance(dot) <= dot.radius + 4).sort((a, b) => distance(a) - distance(b))[0];
  }

  /** @param {Point} point */
  strokeAt({ x, y }) {
    const distance = (/** @type {Stroke} */ { from, to }) => {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
      return Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
    };
    return this.strokes.filter((stroke) => distance(stroke) <= stroke.width / 2 + 4).sort((a, b) => distance(a) - distance(b))[0];
  }
}

/**
 * The ends of a lane, moved to its right.
 * @param {Lane} lane
 * @param {number} offset
 */
function beside({ from, to }, offset) {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const shift = (/** @type {Point} */ { x, y }) => ({ x: x - offset * Math.sin(angle), y: y + offset * Math.cos(angle) });
  return { from: shift(from), to: shift(to) };
}

const headOf = (/** @type {Lane} */ lane) => 3 + 0.8 * lane.width;
const markOf = (/** @type {Lane} */ { from, to, markAt = 0.5 }) => ({ x: from.x + markAt * (to.x - from.x), y: from.y + markAt * (to.y - from.y) });

/**
 * The path of a circle, or of a diamond of the same area.
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} centre
 * @param {number} radius
 * @param {boolean} diamond
 */
export function outline(pen, { x, y }, radius, diamond) {
  pen.beginPath();
  if (diamond) {
    const half = radius * Math.sqrt(Math.PI / 2);
    [[half, 0], [0, half], [-half, 0], [0, -half]].forEach(([dx, dy]) => pen.lineTo(x + dx, y + dy));
    pen.closePath();
  } else {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  }
}

/**
 * A line with an arrowhead in the middle. On a full link the arrow runs into a bar.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {Lane} lane
 */
export function drawLink(pen, theme, lane) {
  const { from, to, width, flowing, full } = lane;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const [head, mark] = [headOf(lane), markOf(lane)];
  const lineTo = (/** @type {number} */ ahead, /** @type {number} */ aside) =>
    pen.lineTo(mark.x + head * (ahead * ux - aside * uy), mark.y + head * (ahead * uy + aside * ux));
  pen.strokeStyle = pen.fillStyle = full ? theme.red : (lane.colour ?? theme.link);
  pen.lineWidth = width;
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  pen.lineTo(to.x, to.y);
  pen.stroke();
  if (flowing && length > 4 * head) {
    pen.beginPath();
    [[1, 0], [-0.8, 1], [-0.8, -1]].forEach(([ahead, aside]) => lineTo(ahead, aside));
    pen.fill();
  }
  if (full && length > 4 * head) {
    pen.lineWidth = 2;
    pen.beginPath();
    [1.1, -1.1].forEach((aside) => lineTo(1.1, aside));
    pen.stroke();
  }
}
