// @ts-check
// <walras-map>: Leaflet pans and zooms; the countries are one canvas and the network another. See NetworkMap.java.
import * as L from '../webjars/leaflet/1.9.4/dist/leaflet-src.esm.js';
import { SAVE_BUTTON, adoptProperties, digits, saveImage, tellServer, themeOf, watchTheme } from './drawing.js';
import { drawLands, fetchLands } from './map-land.js';
import { drawLegend } from './map-legend.js';
import { drawNames } from './map-names.js';
import { Scene } from './map-scene.js';

/** @typedef {import('./map-scene.js').Network} Network */
/** @typedef {import('./map-scene.js').Painting} Painting */
/** @typedef {import('./map-scene.js').Scale} Scale */

const CLOSEST_FIT = 15;
/** The room that the legend takes beyond a margin. */
const LEGEND = { x: 190, y: 110 };
const ZOOM_BUTTONS = new DOMRect(0, 0, 46, 76);

const TEMPLATE = `
  <link rel="stylesheet" href="${new URL('../webjars/leaflet/1.9.4/dist/leaflet.css', import.meta.url)}">
  <style>
    :host { display: block; position: relative; height: 32rem; overflow: hidden; isolation: isolate; break-inside: avoid;
      border-radius: var(--lumo-border-radius-l); print-color-adjust: exact; }
    :host([hidden]) { display: none; }
    .map, .land, .network { position: absolute; inset: 0; width: 100%; height: 100%; font: inherit; }
    .land, .network { z-index: 500; pointer-events: none; }
    .title, .corner, .tip, .credit { position: absolute; z-index: 1000; background: var(--lumo-base-color); border-radius: 6px; }
    .title { top: 10px; left: 50px; max-width: calc(100% - 116px); padding: 4px 8px; font-weight: 600; pointer-events: none; }
    .title:empty { display: none; }
    .corner { top: 10px; right: 10px; box-shadow: var(--lumo-box-shadow-xs); }
    .credit { right: 0; bottom: 0; padding: 0 6px; font-size: 10px; color: var(--lumo-secondary-text-color); }
    .tip { padding: 6px 10px; max-width: 16rem; font-size: 12px; white-space: pre-line; pointer-events: none;
      box-shadow: var(--lumo-box-shadow-s); }
    .tip::first-line { font-weight: 600; }
    .map .leaflet-bar { border: 0; box-shadow: var(--lumo-box-shadow-xs); }
    .map .leaflet-bar a { background: var(--lumo-base-color); color: var(--lumo-secondary-text-color);
      border-color: var(--lumo-contrast-10pct); font: 18px/30px var(--lumo-font-family); }
    @media print { .leaflet-control-container { display: none; } .title { left: 10px; } }
  </style>
  <div class="map" role="group"></div><canvas class="land" aria-hidden="true"></canvas><canvas class="network" aria-hidden="true"></canvas>
  <div class="title"></div><div class="tip" hidden></div><div class="credit"></div><div class="corner">${SAVE_BUTTON}</div>`;

class MapElement extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  /** @type {Network} */
  #network = { nodes: [], links: [], geographic: true };
  /** @type {Painting | undefined} */
  #painting;
  /** @type {string | undefined} */
  #selected;
  /** @type {L.Map | undefined} */
  #map;
  /** @type {import('./map-land.js').Land[]} */
  #lands = [];
  /** @type {L.TileLayer | undefined} */
  #tiles;
  /** What is drawn now. @type {Scene | undefined} */
  scene;
  /** Where the nodes' names stand now. @type {DOMRect[]} */
  names = [];
  /** Until the user takes hold of the map, it keeps the whole network in view. */
  #held = false;
  #connection = new AbortController();

  constructor() {
    super();
    this.#root.innerHTML = TEMPLATE;
    this.#part('.save').addEventListener('click', () => this.#save());
    for (const type of ['pointerdown', 'wheel', 'keydown']) {
      this.#part('.map').addEventListener(type, () => (this.#held = true), { capture: true, passive: true });
    }
    this.#part('.map').addEventListener('pointerdown', (event) => this.#grab(event));
    adoptProperties(this, 'network', 'painting', 'selected');
  }

  /** @param {Network} network */
  set network(network) {
    this.#held &&= network.geographic === this.#network.geographic;
    this.#network = network;
    this.#refresh();
  }

  /** @param {Painting | undefined} painting */
  set painting(painting) {
    this.#painting = painting ?? undefined;
    this.#draw();
  }

  /** @param {string | undefined} name */
  set selected(name) {
    this.#selected = name;
    this.#draw();
  }

  connectedCallback() {
    const options = { attributionControl: false, zoomAnimation: false, zoomSnap: 0.1, minZoom: 1, maxZoom: 18 };
    const map = (this.#map = L.map(this.#part('.map'), { ...options, trackResize: false }).setView([20, 10], 2));
    map.on('move', () => this.#drawAll());
    map.on('mousemove', (event) => this.#hover(event.containerPoint));
    map.on('mouseout movestart', () => (this.#part('.tip').hidden = true));
    map.on('click', (event) => this.#click(event));
    this.#held = false;
    this.#connection = new AbortController();
    const resizes = new ResizeObserver(() => this.#refresh());
    resizes.observe(this);
    this.#connection.signal.addEventListener('abort', () => resizes.disconnect());
    watchTheme(() => this.#refresh(), this.#connection.signal);
  }

  disconnectedCallback() {
    this.#connection.abort();
    this.#map?.remove();
    this.#map = undefined;
  }

  /** @param {string} selector */
  #part(selector) {
    return /** @type {HTMLElement} */ (this.#root.querySelector(selector));
  }

  #refresh() {
    const map = this.#map;
    if (!map || this.clientWidth === 0) return;
    map.invalidateSize();
    const places = this.#network.nodes.map((node) => L.latLng(node.latitude, node.longitude));
    if (!this.#held && places.length > 0) {
      this.#fit(map, L.latLngBounds(places));
    }
    this.#layGround(map);
    this.#drawAll();
  }

  /**
   * Shows the bounds beside the legend or above it, whichever leaves them larger.
   * @param {L.Map} map
   * @param {L.LatLngBounds} bounds
   */
  #fit(map, bounds) {
    const margin = L.point(Math.min(80, this.clientWidth / 8), this.#network.nodes.length > 60 ? 20 : 44);
    const legend = this.#painting ? LEGEND : { x: 0, y: 0 };
    const zoomBeside = map.getBoundsZoom(bounds, false, margin.multiplyBy(2).add([legend.x, 0]));
    const zoomAbove = map.getBoundsZoom(bounds, false, margin.multiplyBy(2).add([0, legend.y]));
    map.fitBounds(bounds, {
      paddingTopLeft: margin.add([zoomBeside >= zoomAbove ? legend.x : 0, 0]),
      paddingBottomRight: margin.add([0, zoomBeside >= zoomAbove ? 0 : legend.y]),
      maxZoom: bounds.getNorthEast().equals(bounds.getSouthWest()) ? 6 : CLOSEST_FIT,
      animate: false,
    });
  }

  /** @param {L.Map} map */
  #layGround(map) {
    const theme = themeOf(this);
    const { geographic } = this.#network;
    const tiles = this.getAttribute('tile-url');
    this.#part('.map').style.background = geographic ? theme.sea : theme.land;
    this.#part('.credit').textContent = !geographic ? 'Placed automatically' : tiles ? this.getAttribute('tile-credit') : 'Natural Earth';
    if (!geographic) {
      this.#tiles?.remove();
    } else if (tiles) {
      (this.#tiles ??= L.tileLayer(tiles)).addTo(map);
    } else if (this.#lands.length === 0) {
      fetchLands().then((lands) => {
        this.#lands = lands;
        this.#drawAll();
      });
    }
  }

  /**
   * Clears a canvas and fits it to the map.
   * @param {string} selector
   * @param {L.Point} size
   */
  #pen(selector, size) {
    const sharpness = Math.max(2, devicePixelRatio);
    const canvas = /** @type {HTMLCanvasElement} */ (this.#part(selector));
    Object.assign(canvas, { width: size.x * sharpness, height: size.y * sharpness });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.scale(sharpness, sharpness);
    return pen;
  }

  #drawAll() {
    const map = this.#map;
    if (!map || this.clientWidth === 0) return;
    drawLands(this.#pen('.land', map.getSize()), themeOf(this), map, this.#network.geographic ? this.#lands : []);
    this.#draw();
  }

  #draw() {
    const map = this.#map;
    if (!map || this.clientWidth === 0) return;
    const size = map.getSize();
    const pen = this.#pen('.network', size);
    const theme = themeOf(this);
    if (matchMedia('print').matches) {
      // On paper a cleared canvas turns white and hides what lies under it.
      pen.fillStyle = this.#part('.map').style.background;
      pen.fillRect(0, 0, size.x, size.y);
      pen.drawImage(/** @type {HTMLCanvasElement} */ (this.#part('.land')), 0, 0, size.x, size.y);
    }
    this.scene = new Scene(this.#network, this.#painting, (node) => map.latLngToContainerPoint([node.latitude, node.longitude]), size);
    this.scene.draw(pen, theme, this.#selected);
    const title = Object.assign(this.#part('.title'), { textContent: this.#painting?.title ?? '' });
    const covers = [ZOOM_BUTTONS, new DOMRect(title.offsetLeft, title.offsetTop, title.offsetWidth, title.offsetHeight), drawLegend(pen, theme, this.scene)];
    this.names = drawNames(pen, theme, this.scene, this.scene.named(this.#selected), [...covers, ...this.scene.marks()]);
    this.#part('.map').ariaLabel = `Map: ${this.#painting?.title ?? 'the network'}. Arrow keys move it, plus and minus zoom.`;
  }

  /** @param {L.Point} point */
  #hover(point) {
    const lines = this.#describe(point);
    const tip = this.#part('.tip');
    tip.hidden = lines.length === 0;
    tip.textContent = lines.filter(Boolean).join('\n');
    tip.style.left = `${Math.max(0, Math.min(point.x + 14, this.clientWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.min(point.y + 14, this.clientHeight - tip.offsetHeight - 4)}px`;
    this.#part('.map').style.cursor = tip.hidden ? '' : 'pointer';
  }

  /** @param {L.Point} point */
  #describe(point) {
    const painting = this.#painting;
    const say = (/** @type {Scale | undefined} */ scale, /** @type {number} */ index) => {
      const value = scale?.values[index] ?? null;
      return scale && value !== null ? `${scale.title}: ${digits(value)} ${scale.unit}` : '';
    };
    const dot = this.scene?.dotAt(point);
    if (dot) return [dot.node.name, say(painting?.colour, dot.index), say(painting?.size, dot.index)];
    const stroke = this.scene?.strokeAt(point);
    if (!stroke) return [];
    const { kind, name, from, to } = stroke.link;
    return [`${name} (${kind})`, `${from} ${painting?.directed === false ? '–' : '→'} ${to}`, say(painting?.flow, stroke.index), ...stroke.jams.map((jam) => jam.words)];
  }

  /** @param {L.LeafletMouseEvent} event */
  #click({ containerPoint, latlng }) {
    const dot = this.scene?.dotAt(containerPoint);
    const link = this.scene?.strokeAt(containerPoint)?.link;
    if (dot) tellServer(this, 'nodeClicked', dot.node.name);
    else if (link) tellServer(this, 'linkClicked', link.kind, link.name, link.from, link.to);
    else tellServer(this, 'mapClicked', ...Object.values(position(latlng)));
  }

  /**
   * Drags the node under the pointer, in place of the map.
   * @param {PointerEvent} down
   */
  #grab(down) {
    const map = this.#map;
    const node = map && this.hasAttribute('editable') && this.scene?.dotAt(map.mouseEventToContainerPoint(down))?.node;
    if (!node) return;
    const drag = new AbortController();
    let moved = false;
    const follow = (/** @type {PointerEvent} */ event) => {
      moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 4;
      if (moved) {
        Object.assign(node, position(map.mouseEventToLatLng(event)));
        this.#draw();
      }
    };
    const drop = () => {
      drag.abort();
      map.dragging.enable();
      if (moved) {
        // The click that ends a drag is no click on the node.
        const swallow = (/** @type {Event} */ click) => click.stopPropagation();
        this.addEventListener('click', swallow, { capture: true });
        setTimeout(() => this.removeEventListener('click', swallow, { capture: true }));
        tellServer(this, 'nodeDragged', node.name, node.latitude, node.longitude);
      }
    };
    map.dragging.disable();
    addEventListener('pointermove', follow, { signal: drag.signal });
    addEventListener('pointerup', drop, { signal: drag.signal });
    addEventListener('pointercancel', drop, { signal: drag.signal });
  }

  #save() {
    const frame = this.#part('.map');
    const layers = [...this.#root.querySelectorAll('canvas')];
    const title = this.#painting?.title ?? 'Network';
    saveImage(this, { title, caption: '', theme: themeOf(this), ground: frame.style.background, frame, layers });
  }
}

/**
 * To about ten metres, which is as exact as a click can be.
 * @param {L.LatLng} place
 */
function position(place) {
  const { lat, lng } = place.wrap();
  return { latitude: Number(lat.toFixed(4)), longitude: Number(lng.toFixed(4)) };
}

customElements.define('walras-map', MapElement);
