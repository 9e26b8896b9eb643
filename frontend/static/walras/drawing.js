// @ts-check
// What charts and maps share: colours, numbers, and saving as an image.

/** Light and dark shades, after Okabe and Ito's and Paul Tol's colour-blind-safe sets. The names are Colour.java's. */
const SHADES = {
  blue: ['#0072b2', '#3d9be0'],
  orange: ['#e69f00', '#eeac2c'],
  green: ['#009e73', '#21b98f'],
  pink: ['#cc79a7', '#dc8fba'],
  sky: ['#56b4e9', '#9bd7f7'],
  red: ['#d55e00', '#ee7733'],
  indigo: ['#443399', '#8f82e8'],
  yellow: ['#d9c826', '#f0e442'],
  wine: ['#882255', '#b8507f'],
  grey: ['#868d96', '#8d959f'],
  sea: ['#dde8ec', '#121819'],
  land: ['#fbfaf5', '#242e30'],
  border: ['#c4c1b6', '#445154'],
  link: ['#76848a', '#8d9c9f'],
};

/** @typedef {Record<keyof typeof SHADES | 'ink' | 'faint' | 'rule' | 'paper' | 'font', string>} Theme */

/**
 * The shades that suit the page around an element.
 * @param {Element} element
 * @returns {Theme}
 */
export function themeOf(element) {
  const style = getComputedStyle(element);
  const shades = Object.entries(SHADES).map(([name, pair]) => [name, pair[style.colorScheme === 'dark' ? 1 : 0]]);
  const [ink, faint, line, paper] = ['ink', 'muted', 'line', 'surface'].map((name) => style.getPropertyValue(`--w-${name}`).trim());
  return { ...Object.fromEntries(shades), ink, faint, rule: `${line}90`, paper, font: style.fontFamily };
}

/**
 * Calls back when the page turns light or dark or is printed, until the signal ends it.
 * @param {() => void} redraw
 * @param {AbortSignal} signal
 */
export function watchTheme(redraw, signal) {
  addEventListener('walras-theme', redraw, { signal });
  matchMedia('print').addEventListener('change', redraw, { signal });
}

/**
 * Calls a `@ClientCallable` method of the element's component on the server.
 * @param {HTMLElement} element
 * @param {string} method
 * @param {(string | number)[]} values
 */
export function tellServer(element, method, ...values) {
  Reflect.get(element, '$server')[method](...values);
}

/**
 * The server may set a property before the element's class has loaded, which would hide the class's setter.
 * @param {HTMLElement} element
 * @param {string[]} names
 */
export function adoptProperties(element, ...names) {
  for (const name of names.filter((candidate) => Object.hasOwn(element, candidate))) {
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}

const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const FOUR_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/**
 * Four significant digits, or all that stand before the point, as in Digits.java.
 * @param {number} value
 */
export function digits(value) {
  const size = Math.abs(value);
  return size < 1e-9 ? '0' : (size >= 1000 ? WHOLE : FOUR_DIGITS).format(value).replace('-', '−');
}

/**
 * For an axis or a legend: 1.25M.
 * @param {number} value
 * @param {number} largest of the numbers that are read with it
 */
export function compact(value, largest = Math.abs(value)) {
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(0).replaceAll('-', '−');
  return largest < 1e5 ? digits(value) : COMPACT.format(value).replace('-', '−');
}

/**
 * A format for numbers that are read together: three digits of the largest, and the same decimals for all.
 * @param {number[]} values
 * @param {boolean} signed
 * @returns {(value: number) => string}
 */
export function alike(values, signed = false) {
  const largest = Math.max(...values.map(Math.abs)) || 100;
  const decimals = Math.max(0, Math.min(9, 2 - Math.floor(Math.log10(largest))));
  const shape = largest < 1e5 ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals } : { notation: 'compact', maximumSignificantDigits: 3 };
  const format = new Intl.NumberFormat('en', { ...shape, signDisplay: signed ? 'exceptZero' : 'negative' });
  return (value) => format.format(value).replace('-', '−');
}

/**
 * Downloads a PNG of canvases as they lie in a frame, under a heading and above the source that the page names.
 * @param {Element} element whose picture it is
 * @param {{ title: string, caption: string, theme: Theme, ground: string, frame: Element, layers: HTMLCanvasElement[] }} picture
 */
export function saveImage(element, { title, caption, theme, ground, frame, layers }) {
  const { source = '', fileStem = '' } = /** @type {HTMLElement | null} */ (element.closest('[data-source]'))?.dataset ?? {};
  const [scale, margin, heading, footing] = [2, 16, 60, source ? 20 : 0];
  const box = frame.getBoundingClientRect();
  const image = document.createElement('canvas');
  image.width = scale * (box.width + 2 * margin);
  image.height = scale * (box.height + heading + footing + margin);
  const pen = /** @type {CanvasRenderingContext2D} */ (image.getContext('2d'));
  pen.fillStyle = theme.paper;
  pen.fillRect(0, 0, image.width, image.height);
  pen.scale(scale, scale);
  pen.fillStyle = theme.ink;
  pen.font = `600 15px ${theme.font}`;
  pen.fillText(title, margin, 28, box.width);
  pen.fillStyle = theme.faint;
  pen.font = `12px ${theme.font}`;
  pen.fillText(caption, margin, 47, box.width);
  pen.fillText(source, margin, heading + box.height + footing, box.width);
  pen.translate(margin, heading);
  pen.rect(0, 0, box.width, box.height);
  pen.clip();
  pen.fillStyle = ground;
  pen.fill();
  for (const layer of layers) {
    const { left, top, width, height } = layer.getBoundingClientRect();
    pen.drawImage(layer, left - box.left, top - box.top, width, height);
  }
  const link = document.createElement('a');
  const name = title.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'walras';
  link.download = `${[fileStem, name].filter(Boolean).join('_')}.png`;
  link.href = image.toDataURL();
  link.click();
}

/** A small square button with a "download" arrow, for a shadow root. */
export const SAVE_BUTTON = `
  <style>
    .save { flex: none; display: grid; place-items: center; width: 30px; height: 30px; padding: 0; border: 0;
      border-radius: 6px; background: none; color: var(--lumo-secondary-text-color); cursor: pointer; }
    .save:hover { background: var(--lumo-contrast-10pct); }
    :focus-visible { outline: 2px solid var(--lumo-primary-color); outline-offset: -2px; }
    @media print { .save { display: none; } }
  </style>
  <button class="save" type="button" title="Save as an image" aria-label="Save as an image">
    <svg width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round"
      stroke-linejoin="round" aria-hidden="true"><path d="M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11"/></svg>
  </button>`;
