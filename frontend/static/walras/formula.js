// @ts-check
// The box that a formula is typed in. The server (FormulaBox.java) says what to underline and what to offer.
//
// A text area cannot style its characters, so a copy of the text lies beneath it, invisible but for its marks.

/**
 * @typedef {{ label: string, help: string, text: string, closing: number }} Option
 * @typedef {{ start: number, end: number, error: boolean }} Mark
 * @typedef {{ start: number, end: number, options: Option[] }} Completions
 * @typedef {{ turn: number, text: string, readOnly: boolean, marks: Mark[], caret: number, completions: Completions }} State
 */

const PAUSE_MILLIS = 300;

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag @param {object} properties */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

class FormulaBox extends HTMLElement {
  static observedAttributes = ["data-state"];

  #copy = element("div", { className: "w-formula-copy", ariaHidden: "true" });
  #box = element("textarea", { rows: 1, spellcheck: false, autocomplete: "off", autocapitalize: "off", ariaAutoComplete: "list" });
  #list = element("div", { className: "w-formula-options", role: "listbox", ariaLabel: "Completions", tabIndex: -1 });
  /** @type {State | undefined} */
  #state;
  #offering = false;
  #uncommitted = false;
  #picked = 0;
  #timer = 0;

  connectedCallback() {
    if (this.contains(this.#box)) return;
    const box = this.#box;
    this.#list.id = `completions-${Math.random().toString(36).slice(2)}`;
    box.ariaLabel = this.dataset.label ?? "";
    box.setAttribute("aria-controls", this.#list.id);
    box.addEventListener("input", () => this.#typed());
    box.addEventListener("click", () => this.#ask(true));
    box.addEventListener("focus", () => box.value === "" && this.#ask(true));
    box.addEventListener("blur", () => this.#commit());
    box.addEventListener("keydown", (event) => this.#pressed(event));
    // The field around it would take these for its own.
    for (const type of ["input", "change"]) box.addEventListener(type, (event) => event.stopPropagation());
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
    this.append(this.#copy, box, this.#list);
  }

  attributeChangedCallback() {
    const state = /** @type {State} */ (JSON.parse(this.dataset.state ?? ""));
    if (state.turn !== this.#state?.turn) {
      this.#box.value = state.text;
      this.#uncommitted = false;
    }
    this.#box.readOnly = state.readOnly;
    this.#state = state;
    this.#draw();
  }

  /** What the server last said, if that is of the text that is there now. */
  get #current() {
    return this.#state?.text === this.#box.value ? this.#state : undefined;
  }

  get #options() {
    const state = this.#current;
    return this.#offering && state?.caret === this.#box.selectionEnd ? state.completions.options : [];
  }

  #typed(offering = true) {
    this.#uncommitted = true;
    this.#ask(offering);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.dispatchEvent(new Event("formula-pause")), PAUSE_MILLIS);
  }

  /** @param {boolean} offering */
  #ask(offering) {
    if (this.#box.readOnly) return;
    this.#offering = offering;
    this.#picked = 0;
    const detail = { text: this.#box.value, caret: offering ? this.#box.selectionEnd : -1 };
    this.dispatchEvent(new CustomEvent("formula-input", { detail }));
    this.#draw();
  }

  #commit() {
    this.#close();
    if (this.#uncommitted) this.dispatchEvent(new Event("formula-commit"));
    this.#uncommitted = false;
  }

  #close() {
    this.#offering = false;
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #pressed(event) {
    if (event.isComposing) return;
    const { length } = this.#options;
    const begun = this.#current?.completions.start !== this.#box.selectionEnd || this.#picked > 0;
    if (length > 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      this.#picked = (this.#picked + (event.key === "ArrowDown" ? 1 : length - 1)) % length;
      this.#draw();
      this.#list.children[this.#picked].scrollIntoView({ block: "nearest" });
    } else if (length > 0 && (event.key === "Enter" || (event.key === "Tab" && begun && !event.shiftKey))) {
      this.#take(this.#options[this.#picked]);
    } else if (length > 0 && event.key === "Escape") {
      this.#close();
    } else if (event.key === " " && event.ctrlKey) {
      this.#ask(true);
    } else if (event.key === "Enter") {
      this.#commit();
    } else {
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(event.key)) this.#close();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /** After a table or a filter's column, what may follow is offered at once. @param {Option} option */
  #take({ text, closing }) {
    const { start, end } = /** @type {State} */ (this.#state).completions;
    const caret = start + text.length - closing;
    this.#box.setRangeText(text, start, end);
    this.#box.setSelectionRange(caret, caret);
    this.#typed(/[.=]/.test(this.#box.value[caret - 1]));
  }

  #draw() {
    this.#drawMarks();
    this.#drawOptions();
  }

  /** The space at the end gives a place to a fault in what is missing there. */
  #drawMarks() {
    const text = `${this.#box.value} `;
    const marks = [...(this.#current?.marks ?? [])].sort((one, other) => one.start - other.start);
    let done = 0;
    this.#copy.replaceChildren();
    for (const { start, end, error } of marks) {
      const before = text.slice(done, start);
      done = Math.max(end, start + 1);
      this.#copy.append(before, element("mark", { className: error ? "error" : "", textContent: text.slice(start, done) }));
    }
    this.#copy.append(text.slice(done));
    this.#box.ariaInvalid = String(marks.some((mark) => mark.error));
  }

  #drawOptions() {
    const items = this.#options.map((option, nth) => {
      const item = element("div", { role: "option", id: `${this.#list.id}-${nth}`, ariaSelected: String(nth === this.#picked) });
      item.append(element("code", { textContent: option.label }), element("span", { textContent: option.help }));
      item.addEventListener("click", () => this.#take(option));
      return item;
    });
    this.#list.replaceChildren(...items);
    this.#list.hidden = items.length === 0;
    if (items[this.#picked]) this.#box.setAttribute("aria-activedescendant", items[this.#picked].id);
    else this.#box.removeAttribute("aria-activedescendant");
  }
}

customElements.define("walras-formula", FormulaBox);
