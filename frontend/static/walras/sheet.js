// @ts-check
// <walras-sheet>: one table as a spreadsheet. It holds the cursor and the keys; the server holds the rows.

import { make, SheetCanvas } from "./sheet-canvas.js";
import { SheetData } from "./sheet-data.js";
import { SheetInput } from "./sheet-input.js";

/**
 * @typedef {import("./sheet-canvas.js").Spot} Spot
 * @typedef {import("./sheet-canvas.js").Other} Other
 * @typedef {import("./sheet-data.js").Reply} Reply
 * @typedef {import("./sheet-data.js").Range} Range
 */

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

const DELETED = { error: true, message: "Someone deleted the row that you are typing in. Enter offers to bring it back; Escape lets it go." };

/** A cell for a spreadsheet's clipboard, guarded as in an exported file so that it is never taken for a formula. @param {string} text */
function clipboardCell(text) {
  const guarded = /^'*[=+\-@]/.test(text) && !/^-(?!0\d)(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?$/i.test(text) ? `'${text}` : text;
  return /[\t\r\n"]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** @param {string[][]} rows */
const clipboardText = (rows) => rows.map((cells) => cells.map(clipboardCell).join("\t")).join("\n");

class Sheet extends HTMLElement {
  static observedAttributes = ["data-signal", "data-others"];

  #data = new SheetData({
    send: (request) => this.dispatchEvent(new CustomEvent("sheet-call", { detail: JSON.stringify(request) })),
    view: () => this.#view(),
    adopt: (reply, apply) => this.#adopt(reply, apply),
  });
  /** @type {SheetCanvas} */
  #canvas = new SheetCanvas(this.#data);
  #input = new SheetInput(() => this.#commit());
  #hint = make("span", "w-sheet-hint");
  #status = make("span", "w-sheet-status", "status");
  /** The active cell, and the far corner of the selection. @type {Spot} */
  #cursor = { row: 0, column: 0 };
  /** @type {Spot} */
  #corner = { row: 0, column: 0 };
  /** The column in which a run of Tabs began, and to which Enter returns. @type {number | undefined} */
  #margin;
  /** It names its cell, so that other people's edits cannot move it. @type {{ row: string, column: string, seen: string, typed: boolean } | undefined} */
  #editing;
  /** @type {Other[]} */
  #others = [];
  /** A long selection, fetched for a browser that lets a page copy only during a key press. @type {string | undefined} */
  #staged;
  #escaped = false;
  #resizes = new ResizeObserver(() => {
    if (document.activeElement === this.#input.box) this.#canvas.reveal(this.#corner);
    this.#scrolled();
  });
  /** @param {BeforeUnloadEvent} event */
  #warn = (event) => (this.#data.saving || this.#editing) && event.preventDefault();

  connectedCallback() {
    if (!this.firstChild) this.#build();
    this.#resizes.observe(this.#canvas.scroller);
    addEventListener("beforeunload", this.#warn);
    this.#data.refresh();
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    removeEventListener("beforeunload", this.#warn);
  }

  /** @param {string} name @param {string | null} _old @param {string | null} value */
  attributeChangedCallback(name, _old, value) {
    if (name === "data-others") this.#others = JSON.parse(value ?? "[]");
    if (!this.firstChild) return;
    if (name === "data-signal") this.#data.refresh();
    this.#draw();
  }

  /** @param {string | null} reply */
  receive(reply) {
    this.#data.receive(reply === null ? null : JSON.parse(reply));
    this.#draw();
  }

  /** Has the server act on the selection. @param {string} kind @param {string} [text] */
  command(kind, text) {
    this.#commit();
    this.#data.call({ request: { kind, text }, prepare: () => ({ range: this.#range }) });
    this.#input.box.focus({ preventScroll: true });
    this.#draw();
  }

  #build() {
    const { scroller, window, grid } = this.#canvas;
    const { box, list } = this.#input;
    const footer = make("div", "w-sheet-footer");
    footer.append(this.#hint, this.#status);
    window.append(box, list);
    grid.ariaLabel = this.dataset.label ?? "";
    this.append(scroller, footer);
    scroller.addEventListener("scroll", () => this.#scrolled());
    grid.addEventListener("mousedown", (event) => this.#press(event));
    box.addEventListener("keydown", (event) => this.#key(event));
    box.addEventListener("input", () => this.#editing ?? this.#edit(true));
    box.addEventListener("blur", () => document.hasFocus() && this.#commit());
    box.addEventListener("copy", (event) => this.#copy(event));
    box.addEventListener("cut", (event) => this.#copy(event) && this.command("clear"));
    box.addEventListener("paste", (event) => {
      if (this.#editing) return;
      event.preventDefault();
      this.command("paste", event.clipboardData?.getData("text/plain"));
    });
  }

  /** @returns {Range} */
  get #range() {
    const [a, b] = [this.#cursor, this.#corner];
    const [top, bottom] = [Math.min(a.row, b.row), Math.max(a.row, b.row)];
    return { top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column) };
  }

  #view() {
    const { top, height } = this.#canvas;
    const [row, column] = [this.#data.row(this.#cursor.row)?.id, this.#data.columns[this.#cursor.column]?.name];
    return { top, height: height + 1, row, column };
  }

  /** Takes in new rows, with the selection staying on those that it was on. @param {Reply} reply @param {() => void} apply */
  #adopt(reply, apply) {
    const spots = [this.#cursor, this.#corner];
    const ids = spots.map((spot) => this.#data.row(spot.row)?.id);
    apply();
    /** @param {string | undefined} id */
    const indexOf = (id) => this.#data.indexOf(reply.moved[id ?? ""] ?? id);
    [this.#cursor, this.#corner] = spots.map((spot, i) => this.#clamp({ ...spot, row: indexOf(ids[i]) ?? spot.row }));
    if (this.#editing) this.#editing.row = reply.moved[this.#editing.row] ?? this.#editing.row;
    if (reply.go && !this.#editing) {
      this.#select({ row: reply.go.top, column: reply.go.left }, { row: reply.go.bottom, column: reply.go.right });
      this.#canvas.reveal(this.#cursor);
      if (!document.activeElement?.closest("vaadin-dialog-overlay")) this.#input.box.focus({ preventScroll: true });
    }
  }

  /** @param {Spot} spot */
  #clamp({ row, column }) {
    return {
      row: Math.max(0, Math.min(row, this.#data.size - 1)),
      column: Math.max(0, Math.min(column, this.#data.columns.length - 1)),
    };
  }

  /** @param {Spot} cursor @param {Spot} corner */
  #select(cursor, corner = cursor) {
    const before = this.#cursor;
    [this.#cursor, this.#corner] = [this.#clamp(cursor), this.#clamp(corner)];
    this.#staged = undefined;
    this.#margin = undefined;
    if (before.row !== this.#cursor.row || before.column !== this.#cursor.column) this.#data.refresh();
    this.#draw();
  }

  /** @param {Spot} spot @param {boolean} extend */
  #go(spot, extend = false) {
    this.#commit();
    this.#canvas.reveal(this.#clamp(spot));
    this.#select(extend ? this.#cursor : spot, spot);
  }

  #scrolled() {
    this.#data.cover();
    this.#draw();
  }

  /** @param {MouseEvent} event */
  #press(event) {
    event.preventDefault();
    this.#commit();
    this.#input.box.focus({ preventScroll: true });
    const start = this.#canvas.spotAt(event);
    const { top, bottom, left, right } = this.#range;
    const { edge } = start;
    if (edge !== undefined) {
      return this.#drag((spot) => this.#canvas.resize(edge, spot.x));
    }
    if (event.button !== 0 && start.row >= top && start.row <= bottom && start.column >= left && start.column <= right) return;
    /** A header stands for its whole column, and a number for its whole row. @param {Spot} spot */
    const far = (spot) => ({
      row: start.row < 0 ? this.#data.filled - 1 : spot.row < 0 ? this.#canvas.top - 1 : spot.row,
      column: start.column < 0 ? Infinity : spot.column,
    });
    this.#select(event.shiftKey ? this.#cursor : start, far(start));
    if (event.target instanceof HTMLElement && event.target.matches(".sort")) return this.command("sort");
    if (event.detail === 2 && start.row >= 0 && start.column >= 0) return this.#edit(false);
    if (event.button !== 0) return;
    this.#drag((spot) => {
      this.#select(this.#cursor, far(spot));
      if (start.row >= 0 && start.column >= 0) this.#canvas.reveal(this.#corner);
    });
  }

  /** @param {(spot: Spot & { x: number }) => void} follow */
  #drag(follow) {
    const stop = new AbortController();
    /** @param {MouseEvent} event */
    const move = (event) => {
      follow(this.#canvas.spotAt(event));
      this.#draw();
    };
    addEventListener("mousemove", move, { signal: stop.signal });
    addEventListener("mouseup", () => stop.abort(), { signal: stop.signal });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const leaving = this.#escaped && event.key === "Tab";
    this.#escaped = event.key === "Escape" || (this.#escaped && event.key === "Shift");
    if (event.isComposing || leaving) return;
    const action = this.#stepKey(event) ?? (this.#editing ? this.#editKey(event) : this.#sheetKey(event));
    if (action) {
      event.preventDefault();
      action();
      this.#draw();
    }
  }

  /** Tab and Enter, which work the same in and out of a cell. @param {KeyboardEvent} event */
  #stepKey({ key, shiftKey }) {
    const { row, column } = this.#cursor;
    const step = shiftKey ? -1 : 1;
    const margin = this.#margin ?? column;
    if (key === "Enter") return () => this.#go({ row: row + step, column: margin });
    if (key !== "Tab" || !this.#data.columns[column + step]) return undefined;
    return () => {
      this.#go({ row, column: column + step });
      this.#margin = margin;
    };
  }

  /** @param {KeyboardEvent} event */
  #editKey({ key }) {
    const [down, right] = ARROWS[key] ?? [0, 0];
    if (key === "Escape") return () => this.#stopEditing();
    if (down !== 0 && this.#input.hasOptions) return () => this.#input.pick(down);
    if (down === 0 && (right === 0 || !this.#editing?.typed)) return undefined;
    return () => this.#go({ row: this.#cursor.row + down, column: this.#cursor.column + right });
  }

  /** @param {KeyboardEvent} event @returns {(() => void) | undefined} */
  #sheetKey({ key, shiftKey, altKey, ctrlKey, metaKey }) {
    const control = (ctrlKey || metaKey) && !altKey;
    const { row, column } = shiftKey ? this.#corner : this.#cursor;
    const last = { row: this.#data.filled - 1, column: this.#data.columns.length - 1 };
    /** @param {number} toRow @param {number} toColumn */
    const go = (toRow, toColumn) => () => this.#go({ row: toRow, column: toColumn }, shiftKey);
    if (key === "F2" || (key === "ArrowDown" && altKey)) return () => this.#edit(false);
    if (key in ARROWS && !altKey) {
      const [down, right] = ARROWS[key];
      return control ? go([0, row, last.row][down + 1], [0, column, last.column][right + 1]) : go(row + down, column + right);
    }
    /** @type {Record<string, () => void>} */
    const actions = control
      ? {
          home: go(0, 0),
          end: go(last.row, last.column),
          a: () => this.#select({ row: 0, column: 0 }, last),
          d: () => this.command("fill"),
          z: () => this.command(shiftKey ? "redo" : "undo"),
          y: () => this.command("redo"),
        }
      : {
          home: go(row, 0),
          end: go(row, last.column),
          pageup: go(row - this.#canvas.height, column),
          pagedown: go(row + this.#canvas.height, column),
          delete: () => this.command("clear"),
          backspace: () => this.command("clear"),
        };
    return actions[key.toLowerCase()];
  }

  /** @param {boolean} typed whether typing began it, in place of the cell's text */
  #edit(typed) {
    const row = this.#data.row(this.#cursor.row);
    const column = this.#data.columns[this.#cursor.column];
    if (!row || !this.#data.editable || row.state === "removed") return this.#input.close();
    const editing = { row: row.id, column: column.name, seen: this.#data.text(row, this.#cursor.column), typed };
    this.#editing = editing;
    this.#corner = this.#cursor;
    this.#input.open(typed ? undefined : editing.seen);
    this.#canvas.reveal(this.#cursor);
    if (column.picks) {
      this.#data.call({
        request: { kind: "options", column: column.name },
        then: (reply) => this.#editing === editing && this.#input.offer(reply.answer?.[0] ?? []),
      });
    }
    this.#draw();
  }

  #commit() {
    if (!this.#editing) return;
    const { row, column, seen } = this.#editing;
    const text = this.#input.value.trim();
    this.#stopEditing();
    if (text !== seen.replace(/[\r\n]/g, "")) this.#data.type(row, column, seen, text);
    this.#draw();
  }

  #stopEditing() {
    this.#editing = undefined;
    this.#input.close();
  }

  /** @param {ClipboardEvent} event @returns {boolean} whether the selection is on the clipboard */
  #copy(event) {
    if (this.#editing) return false;
    event.preventDefault();
    const { top, bottom, left, right } = this.#range;
    const rows = Array.from({ length: bottom - top + 1 }, (_, nth) => this.#data.row(top + nth));
    const columns = Array.from({ length: right - left + 1 }, (_, nth) => left + nth);
    const text = rows.every((row) => row !== undefined)
      ? clipboardText(rows.map((row) => columns.map((column) => this.#data.text(row, column))))
      : this.#staged;
    if (text !== undefined) {
      event.clipboardData?.setData("text/plain", text);
      return true;
    }
    const cuts = event.type === "cut";
    this.#data.call({
      request: { kind: "read" },
      prepare: () => ({ range: this.#range }),
      then: async (reply) => {
        const staged = (this.#staged = clipboardText(reply.answer ?? []));
        try {
          await navigator.clipboard.writeText(staged);
          if (cuts && this.#staged === staged) this.command("clear");
        } catch {
          this.#hint.textContent = "The rows are ready. Press the same keys again to copy them.";
        }
      },
    });
    return false;
  }

  #draw() {
    const column = this.#data.columns[this.#cursor.column];
    const { saving, failed, editable } = this.#data;
    this.#status.textContent = saving ? "Saving…" : failed ? "Not saved" : !column ? "" : editable ? "Saved" : "Read-only";
    this.#status.classList.toggle("error", failed);
    this.#input.box.ariaLabel ??= "Cell";
    if (!column) return;
    this.#canvas.draw(this.#range, this.#cursor, this.#others);
    this.#input.place(this.#canvas.box(this.#cursor), this.#canvas.window);
    const row = this.#data.row(this.#cursor.row);
    const deleted = this.#editing && row && (row.id !== this.#editing.row || row.state === "removed");
    const note = deleted ? DELETED : (row?.notes[this.#cursor.column] ?? row?.notes[-1] ?? column.note);
    const was = row?.was[this.#cursor.column];
    const help = was === undefined ? column.help : `The parent has ${was === "" ? "a blank" : was}. ${column.help}`;
    this.#hint.textContent = `${column.name}: ${note?.message ?? help}`;
    this.#hint.className = `w-sheet-hint ${note ? (note.error ? "error" : "warning") : ""}`;
    const text = row ? this.#data.text(row, this.#cursor.column) : "";
    this.#input.box.ariaLabel = `${column.name}, ${row?.label ? `row ${row.label}` : "new row"}: ${text || "blank"}`;
    this.#input.box.ariaDescription = note?.message ?? help;
    this.#input.box.readOnly = !this.#data.editable;
  }
}

customElements.define("walras-sheet", Sheet);
