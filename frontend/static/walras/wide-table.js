// @ts-check
// <walras-wide-table>: while the page is printed, sets its table in blocks of columns that fit the paper. See WideTable.java.

/** @typedef {{ headings: string[], figures: boolean[], rows: string[][], note: string }} Printout */

/** In pixels: upright A4 between its margins, which is narrower than Letter; the column past which text wraps; a cell's padding. */
const [PAPER, WIDEST, PADDING] = [670, 160, 12];
const FONT_SIZE = '10px';

class WideTableElement extends HTMLElement {
  #paper = Object.assign(document.createElement('div'), { className: 'w-paper' });
  #connection = new AbortController();

  connectedCallback() {
    this.#connection = new AbortController();
    addEventListener('beforeprint', () => this.#lay(), { signal: this.#connection.signal });
    addEventListener('afterprint', () => this.#paper.remove(), { signal: this.#connection.signal });
  }

  disconnectedCallback() {
    this.#connection.abort();
  }

  #lay() {
    /** @type {Printout | undefined} */
    const printout = Reflect.get(this, 'printout');
    const table = printout ? tableOf(printout) : /** @type {HTMLTableElement | null} */ (this.querySelector(':scope > table'));
    if (!table) return;
    const widths = columnWidths(table, `600 ${FONT_SIZE} ${getComputedStyle(this).fontFamily}`);
    const [repeated, together] = ['repeated', 'together'].map((name) => Number(this.getAttribute(name) ?? 1));
    const note = Object.assign(document.createElement('p'), { className: 'w-note', textContent: printout?.note ?? '' });
    this.#paper.style.fontSize = FONT_SIZE;
    this.#paper.replaceChildren(note, ...blocks(widths, repeated, together).map((columns) => copyOf(table, columns, widths)));
    this.append(this.#paper);
  }
}

/** @param {Printout} printout */
function tableOf({ headings, figures, rows }) {
  const table = Object.assign(document.createElement('table'), { className: 'w-ledger' });
  const [head, body] = [table.createTHead(), table.createTBody()];
  [headings, ...rows].forEach((texts, i) => {
    const cell = (/** @type {string} */ textContent, /** @type {number} */ column) =>
      Object.assign(document.createElement(i === 0 ? 'th' : 'td'), { textContent, className: figures[column] ? '' : 'w-label' });
    (i === 0 ? head : body).insertRow().append(...texts.map(cell));
  });
  return table;
}

/**
 * Each column is as wide as its longest cell, or the longest word of its heading.
 * @param {HTMLTableElement} table
 * @param {string} font
 */
function columnWidths(table, font) {
  const pen = Object.assign(/** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d')), { font });
  const [head, ...rows] = [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent ?? ''));
  return head.map((heading, column) => {
    const texts = [...heading.split(/(?<!−) (?!−)/), ...rows.map((row) => row[column] ?? '')];
    return PADDING + Math.min(WIDEST, Math.max(...texts.map((text) => pen.measureText(text).width)));
  });
}

/**
 * The columns of each block. The repeated ones give way where they would leave the others too little of the paper.
 * @param {number[]} widths
 * @param {number} repeated
 * @param {number} together
 */
function blocks(widths, repeated, together) {
  const widthOf = (/** @type {number[]} */ columns) => columns.reduce((sum, column) => sum + widths[column], 0);
  const all = [...widths.keys()];
  const names = all.slice(0, repeated).filter((column) => widthOf(all.slice(0, column + 1)) <= PAPER - WIDEST - PADDING);
  const laid = [[...names]];
  for (let first = names.length; first < all.length; first += together) {
    const group = all.slice(first, first + together);
    const last = laid[laid.length - 1];
    if (last.length > names.length && widthOf([...last, ...group]) > PAPER) laid.push([...names, ...group]);
    else last.push(...group);
  }
  return laid;
}

/**
 * @param {HTMLTableElement} table
 * @param {number[]} columns those to keep
 * @param {number[]} widths of all
 */
function copyOf(table, columns, widths) {
  const copy = /** @type {HTMLTableElement} */ (table.cloneNode(true));
  const total = columns.reduce((sum, column) => sum + widths[column], 0);
  [...copy.rows[0].cells].forEach((heading, column) => (heading.style.width = `${(100 * widths[column]) / total}%`));
  for (const row of copy.rows) {
    row.replaceChildren(...[...row.cells].filter((_, column) => columns.includes(column)));
  }
  return copy;
}

customElements.define('walras-wide-table', WideTableElement);
