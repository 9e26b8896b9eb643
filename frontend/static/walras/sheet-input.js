// @ts-check
// The box that a sheet is typed into, and the list of names to pick from beneath it.
//
// The box has the focus even when no cell is being edited, and is then invisible. So the first keystroke is not lost,
// and scripts that are composed, such as Amharic, work as in any other field.

import { make, ROW } from "./sheet-canvas.js";

const MOST_OPTIONS = 50;

export class SheetInput {
  box = /** @type {HTMLInputElement} */ (make("input", "w-sheet-input", "combobox"));
  list = make("div", "w-sheet-options", "listbox");
  /** @type {string[]} */
  #options = [];
  #filtered = false;
  #picked = -1;

  /** @param {() => void} onPick */
  constructor(onPick) {
    this.list.id = `options-${Math.random().toString(36).slice(2)}`;
    this.list.ariaLabel = "Choices";
    this.box.setAttribute("aria-controls", this.list.id);
    Object.assign(this.box, { autocomplete: "off", spellcheck: false, autocapitalize: "off" });
    this.box.addEventListener("input", () => {
      this.#filtered = true;
      this.#drawOptions();
    });
    this.list.addEventListener("mousedown", (event) => {
      event.preventDefault();
      event.stopPropagation();
      if (event.target instanceof HTMLElement && event.target.role === "option") {
        this.box.value = event.target.textContent ?? "";
        this.#picked = -1;
        onPick();
      }
    });
    this.close();
  }

  /** The option that the arrows chose, or else what was typed. */
  get value() {
    return this.list.children[this.#picked]?.textContent ?? this.box.value;
  }

  get hasOptions() {
    return !this.list.hidden;
  }

  /** @param {string} [text] what to start from, unless typing has begun */
  open(text) {
    this.box.classList.add("open");
    this.box.inputMode = "text";
    this.#filtered = text === undefined;
    if (text !== undefined) this.box.value = text;
  }

  close() {
    this.box.classList.remove("open");
    this.box.inputMode = "none";
    this.box.value = "";
    this.offer([]);
  }

  /** @param {string[]} options */
  offer(options) {
    this.#options = options;
    this.#drawOptions();
  }

  /** @param {number} step */
  pick(step) {
    const items = [...this.list.children];
    this.#picked = Math.max(0, Math.min(items.length - 1, this.#picked + step));
    items.forEach((item, index) => (item.ariaSelected = String(index === this.#picked)));
    items[this.#picked].scrollIntoView({ block: "nearest" });
    this.box.setAttribute("aria-activedescendant", items[this.#picked].id);
  }

  /** Keeps both inside the frame. @param {{ left: number, top: number, width: number }} cell @param {HTMLElement} frame */
  place(cell, frame) {
    const left = Math.max(0, Math.min(cell.left, frame.clientWidth - cell.width));
    const top = Math.max(0, Math.min(cell.top, frame.clientHeight - ROW));
    Object.assign(this.box.style, { left: `${left}px`, top: `${top}px`, width: `${cell.width}px` });
    const below = top < frame.clientHeight / 2;
    Object.assign(this.list.style, {
      left: `${left}px`,
      minWidth: `${cell.width}px`,
      top: below ? `${top + ROW}px` : "",
      bottom: below ? "" : `${frame.clientHeight - top}px`,
    });
  }

  #drawOptions() {
    const typed = this.#filtered ? this.box.value.trim().toLowerCase() : "";
    /** @param {string} option */
    const at = (option) => option.toLowerCase().indexOf(typed);
    const matches = this.#options.filter((option) => at(option) >= 0).sort((one, other) => at(one) - at(other));
    this.list.replaceChildren(
      ...matches
        .slice(0, MOST_OPTIONS)
        .map((option, nth) => Object.assign(make("div", "", "option"), { textContent: option, id: `${this.list.id}-${nth}` })),
    );
    this.#picked = -1;
    this.list.hidden = matches.length === 0;
    this.box.ariaExpanded = String(matches.length > 0);
    this.box.removeAttribute("aria-activedescendant");
  }
}
