// @ts-check
// The rows that a sheet has in hand, and its conversation with the server (SheetElement.java).

/**
 * @typedef {{ error: boolean, message: string }} Note
 * @typedef {{ name: string, unit: string, help: string, width: number, number: boolean, stored: boolean,
 *   picks: boolean, sorted: number, note?: Note }} Column
 * @typedef {{ id: string, label: string, state: string, cells: string[], was: Record<number, string>,
 *   notes: Record<number, Note> }} Row  A note on the whole row is at -1.
 * @typedef {{ top: number, bottom: number, left: number, right: number }} Range
 * @typedef {{ kind: string, row?: string, column?: string, seen?: string, text?: string, range?: Range }} Request
 * @typedef {{ columns: Column[], count: number, from: number, rows: Row[], editable: boolean,
 *   moved: Record<string, string>, go?: Range, answer?: string[][] }} Reply
 * @typedef {{ request: Request, prepare?: () => Partial<Request>, then?: (reply: Reply) => void }} Call
 */

const MARGIN = 40;

/** @param {string} id @returns {Row} */
const blankRow = (id) => ({ id, label: "", state: "new", cells: [], was: {}, notes: {} });

/** @param {Call} call */
const writes = ({ request }) => !["look", "read", "options", "sort", "filter_by_cell"].includes(request.kind);

export class SheetData {
  /** @type {Column[]} */
  columns = [];
  editable = false;
  /** Whether the last edit was refused or lost. */
  failed = false;
  /** The server's rows. Beyond them come those that were typed but are not confirmed, and then a blank one. */
  #count = 0;
  #from = 0;
  /** @type {Row[]} */
  #rows = [];
  /** @type {Row[]} */
  #fresh = [];
  #blanks = 0;
  #blank = blankRow("new0");
  /** @type {Call[]} */
  #waiting = [];
  /** @type {Call[]} */
  #sent = [];
  #stale = false;
  #owner;

  /**
   * @param {{ send: (request: object) => void, view: () => { top: number, height: number, row?: string, column?: string },
   *   adopt: (reply: Reply, apply: () => void) => void }} owner
   */
  constructor(owner) {
    this.#owner = owner;
  }

  get size() {
    return this.#count + this.#fresh.length + (this.editable ? 1 : 0);
  }

  /** The rows that hold anything. */
  get filled() {
    return this.#count + this.#fresh.length;
  }

  get saving() {
    return [...this.#sent, ...this.#waiting].some(writes);
  }

  /** @param {number} index @returns {Row | undefined} */
  row(index) {
    if (index < this.#count) return this.#rows[index - this.#from];
    return index < this.filled ? this.#fresh[index - this.#count] : index < this.size ? this.#blank : undefined;
  }

  /** @param {string | undefined} id @returns {number | undefined} */
  indexOf(id) {
    const loaded = this.#rows.findIndex((row) => row.id === id);
    const beyond = [...this.#fresh, this.#blank].findIndex((row) => row.id === id);
    return loaded >= 0 ? this.#from + loaded : beyond >= 0 ? this.#count + beyond : undefined;
  }

  /** What was typed into a cell and is not yet saved. @param {Row} row @param {number} column */
  unsaved(row, column) {
    const name = this.columns[column].name;
    return [...this.#sent, ...this.#waiting].findLast(
      ({ request }) => request.kind === "type" && request.row === row.id && request.column === name,
    )?.request.text;
  }

  /** @param {Row} row @param {number} column */
  text(row, column) {
    return this.unsaved(row, column) ?? row.cells[column] ?? "";
  }

  /** Typing names its cell, so it goes at once. @param {string} row @param {string} column @param {string} seen @param {string} text */
  type(row, column, seen, text) {
    if (row === this.#blank.id) {
      this.#fresh.push(this.#blank);
      this.#blank = blankRow(`new${++this.#blanks}`);
    }
    this.call({ request: { kind: "type", row, column, seen, text } });
  }

  /** A call with `prepare` counts rows, so it waits until both sides hold the same ones. @param {Call} call */
  call(call) {
    if (writes(call) && !this.editable) return;
    if (writes(call)) this.failed = false;
    this.#waiting.push(call);
    this.#pump();
  }

  /** Asks again when the line is free. */
  refresh() {
    this.#stale = true;
    this.#pump();
  }

  /** Fetches the rows in view if they are missing. */
  cover() {
    const { top, height } = this.#owner.view();
    if (top < this.#from || Math.min(top + height, this.#count) > this.#from + this.#rows.length) this.refresh();
  }

  /** Replies come in the order of the calls. @param {Reply | null} reply null if the call failed */
  receive(reply) {
    const call = this.#sent.shift();
    if (call && writes(call) && !reply) this.failed = true;
    if (reply) {
      this.#owner.adopt(reply, () => this.#apply(reply));
      call?.then?.(reply);
    }
    const unconfirmed = new Set([...this.#sent, ...this.#waiting].map(({ request }) => request.row));
    this.#fresh = this.#fresh.filter((row) => unconfirmed.has(row.id));
    this.#pump();
    if (reply) this.cover();
  }

  /** @param {Reply} reply */
  #apply(reply) {
    ({ columns: this.columns, count: this.#count, from: this.#from, rows: this.#rows, editable: this.editable } = reply);
    this.#fresh = this.#fresh.filter((row) => !(row.id in reply.moved));
    for (const { request } of [...this.#sent, ...this.#waiting]) {
      request.row = reply.moved[request.row ?? ""] ?? request.row;
    }
  }

  #pump() {
    while (this.#waiting.length > 0 && !(this.#waiting[0].prepare && this.#sent.length > 0)) {
      this.#send(/** @type {Call} */ (this.#waiting.shift()));
    }
    if (this.#stale && this.#sent.length === 0) this.#send({ request: { kind: "look" } });
  }

  /** Every call also asks for the rows in view and says where the cursor is. @param {Call} call */
  #send(call) {
    const { top, height, row, column } = this.#owner.view();
    const view = { from: Math.max(0, top - MARGIN), size: height + 2 * MARGIN, row, column };
    this.#stale = false;
    this.#sent.push(call);
    this.#owner.send({ ...call.request, ...call.prepare?.(), view });
  }
}
