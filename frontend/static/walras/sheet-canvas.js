// @ts-check
// Draws the cells of a sheet that are in view, and knows where each one is.

/**
 * @typedef {import("./sheet-data.js").SheetData} SheetData
 * @typedef {import("./sheet-data.js").Range} Range
 * @typedef {import("./sheet-data.js").Row} Row
 * @typedef {{ row: number, column: number }} Spot  The header and the row numbers are at -1.
 * @typedef {{ name: string, colour: number, row: string, column: string }} Other
 */

export const ROW = 28;
const HEADER = 42;
const GUTTER = 60;
/** Browsers cannot scroll much further than this, so beyond it a row takes fewer pixels of the scroll bar. */
const TALLEST = 15_000_000;

/** @param {string} tag @param {string} className @param {string} [role] */
export function make(tag, className, role) {
  const element = Object.assign(document.createElement(tag), { className });
  if (role) element.role = role;
  return element;
}

/** Gives a parent this many children, keeping those that it has. @param {HTMLElement} parent @param {number} count @param {() => HTMLElement} create */
function fit(parent, count, create) {
  while (parent.children.length > count) parent.lastElementChild?.remove();
  while (parent.children.length < count) parent.append(create());
  return /** @type {HTMLElement[]} */ ([...parent.children]);
}

export class SheetCanvas {
  scroller = make("div", "w-sheet-scroller");
  /** Stays in view while the scroller moves under it. */
  window = make("div", "w-sheet-window");
  #extent = make("div", "w-sheet-extent");
  grid = make("div", "w-sheet-grid", "grid");
  /** @type {Map<string, number>} */
  #widths = new Map();
  #data;

  /** @param {SheetData} data */
  constructor(data) {
    this.#data = data;
    this.window.append(this.grid);
    this.#extent.append(this.window);
    this.scroller.append(this.#extent);
  }

  /** The rows that fit whole. */
  get height() {
    return Math.max(1, Math.floor((this.scroller.clientHeight - HEADER) / ROW));
  }

  get top() {
    return Math.max(0, Math.min(Math.round(this.scroller.scrollTop / this.#pitch), this.#data.size - this.height));
  }

  get #pitch() {
    return Math.min(ROW, TALLEST / Math.max(1, this.#data.size));
  }

  /** The first column stays in view, where there is room for more than it. */
  get #frozen() {
    return this.#data.columns.length > 0 && this.#width(0) + GUTTER < this.scroller.clientWidth / 2 ? 1 : 0;
  }

  /** A column keeps the width that it came with, unless it is dragged. @param {number} column */
  #width(column) {
    const { name, width } = this.#data.columns[column];
    if (!this.#widths.has(name)) this.#widths.set(name, width);
    return this.#widths.get(name) ?? width;
  }

  /** @param {number} column @param {number} x where its right edge goes */
  resize(column, x) {
    this.#widths.set(this.#data.columns[column].name, Math.max(48, x - this.box({ row: 0, column }).left));
  }

  /** Where each column starts before scrolling, and where the last one ends. */
  #edges() {
    const edges = [GUTTER];
    this.#data.columns.forEach((_, column) => edges.push(edges[column] + this.#width(column)));
    return edges;
  }

  /** @param {Spot} spot */
  box({ row, column }) {
    const left = this.#edges()[column] - (column < this.#frozen ? 0 : this.scroller.scrollLeft);
    return { left, top: HEADER + (row - this.top) * ROW, width: this.#width(column) };
  }

  /** @param {MouseEvent} event @returns {Spot & { x: number, edge?: number }} */
  spotAt(event) {
    const frame = this.window.getBoundingClientRect();
    const [x, y] = [event.clientX - frame.left, event.clientY - frame.top];
    const edges = this.#edges();
    const along = x < edges[this.#frozen] ? x : x + this.scroller.scrollLeft;
    const edge = edges.findIndex((at, i) => i > 0 && Math.abs(at - along) < 5) - 1;
    return {
      row: y < HEADER ? -1 : Math.min(this.top + Math.floor((y - HEADER) / ROW), this.#data.size - 1),
      column: Math.min(edges.findLastIndex((at) => at <= along), this.#data.columns.length - 1),
      x,
      edge: y < HEADER && edge >= 0 ? edge : undefined,
    };
  }

  /** @param {Spot} spot */
  reveal({ row, column }) {
    this.#measure();
    const top = Math.min(row, Math.max(this.top, row - this.height + 1));
    if (top !== this.top) this.scroller.scrollTop = top * this.#pitch;
    if (column >= this.#frozen && column < this.#data.columns.length) {
      const edges = this.#edges();
      const least = edges[column + 1] - this.scroller.clientWidth;
      this.scroller.scrollLeft = Math.min(Math.max(this.scroller.scrollLeft, least), edges[column] - edges[this.#frozen]);
    }
  }

  #measure() {
    const { clientWidth, clientHeight } = this.scroller;
    const beyond = Math.max(0, this.#data.size - this.height) * this.#pitch;
    Object.assign(this.#extent.style, { width: `${this.#edges().at(-1)}px`, height: `${clientHeight + beyond}px` });
    Object.assign(this.window.style, { width: `${clientWidth}px`, height: `${clientHeight}px` });
  }

  /** @param {Range} range @param {Spot} cursor @param {Other[]} others */
  draw(range, cursor, others) {
    this.#measure();
    const data = this.#data;
    const { top } = this;
    const { scrollLeft, clientWidth } = this.scroller;
    const edges = this.#edges();
    const frozen = this.#frozen;
    const shown = [...data.columns.keys()].filter(
      (column) => column < frozen || (edges[column + 1] > scrollLeft && edges[column] < scrollLeft + clientWidth),
    );
    this.grid.ariaRowCount = String(data.size + 1);
    this.grid.ariaColCount = String(data.columns.length + 1);
    const count = Math.min(this.height + 1, data.size - top);
    fit(this.grid, count + 1, () => make("div", "", "row")).forEach((line, nth) => {
      const index = nth === 0 ? -1 : top + nth - 1;
      const row = nth === 0 ? undefined : data.row(index);
      const inRows = index >= range.top && index <= range.bottom;
      line.className = nth === 0 ? "head" : (row?.state ?? "loading");
      line.ariaRowIndex = String(index + 2);
      line.dataset.row = row?.id ?? "";
      const [gutter, ...cells] = fit(line, shown.length + 1, () => document.createElement("div"));
      this.#drawGutter(gutter, index, row, inRows);
      cells.forEach((cell, position) => {
        const column = shown[position];
        const inColumns = column >= range.left && column <= range.right;
        cell.style.left = `${edges[column] - (column < frozen ? 0 : scrollLeft)}px`;
        cell.style.width = `${edges[column + 1] - edges[column]}px`;
        cell.ariaColIndex = String(column + 2);
        cell.dataset.column = data.columns[column].name;
        cell.className = "";
        if (nth === 0) this.#drawHeader(cell, column, inColumns);
        else this.#drawCell(cell, row, column, inRows && inColumns, others);
        cell.classList.toggle("number", data.columns[column].number);
        cell.classList.toggle("frozen", column < frozen);
        cell.classList.toggle("cursor", nth > 0 && index === cursor.row && column === cursor.column);
      });
    });
  }

  /** @param {HTMLElement} cell @param {number} index @param {Row | undefined} row @param {boolean} marked */
  #drawGutter(cell, index, row, marked) {
    const note = row?.notes[-1];
    cell.role = index < 0 ? "columnheader" : "rowheader";
    cell.className = `gutter ${marked ? "marked" : ""} ${note ? (note.error ? "error" : "warning") : ""}`;
    cell.style.width = `${GUTTER}px`;
    cell.textContent = index < 0 ? "row" : row?.state === "new" ? "+" : (row?.label ?? "");
    cell.title = note?.message ?? "";
  }

  /** @param {HTMLElement} cell @param {number} index @param {boolean} marked */
  #drawHeader(cell, index, marked) {
    const column = this.#data.columns[index];
    const [name, unit, sort] = fit(cell, 3, () => document.createElement("span"));
    name.textContent = column.name;
    unit.textContent = column.unit;
    sort.textContent = ["▼", "↕", "▲"][column.sorted + 1];
    sort.className = column.sorted === 0 ? "sort idle" : "sort";
    sort.ariaHidden = "true";
    sort.title = `Sort by ${column.name}`;
    cell.role = "columnheader";
    cell.ariaSort = ["descending", "none", "ascending"][column.sorted + 1];
    cell.title = column.note?.message ?? column.help;
    cell.classList.toggle("marked", marked);
    cell.classList.toggle("unused", !column.stored);
    if (column.note) cell.classList.add(column.note.error ? "error" : "warning");
  }

  /** @param {HTMLElement} cell @param {Row | undefined} row @param {number} column @param {boolean} selected @param {Other[]} others */
  #drawCell(cell, row, column, selected, others) {
    const note = row?.notes[column];
    const other = others.find((who) => who.row === row?.id && who.column === this.#data.columns[column].name);
    const text = row ? this.#data.text(row, column) : "";
    cell.role = "gridcell";
    if (cell.textContent !== text) cell.textContent = text;
    cell.ariaSelected = String(selected);
    cell.ariaInvalid = note?.error ? "true" : null;
    cell.title = note?.message ?? "";
    if (note) cell.classList.add(note.error ? "error" : "warning");
    if (row && column in row.was) cell.classList.add("differs");
    if (row && this.#data.unsaved(row, column) !== undefined) cell.classList.add("unsaved");
    if (other) {
      cell.dataset.other = other.name;
      cell.style.setProperty("--who", `var(--w-person-${other.colour})`);
    } else {
      delete cell.dataset.other;
    }
  }
}
