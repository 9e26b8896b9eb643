// @ts-check
// The browser's half of the shared widgets: times in the viewer's zone, and copying to the clipboard.

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const relative = new Intl.RelativeTimeFormat("en", { numeric: "auto" });

/** @param {Date} date */
function describe(date) {
  const ahead = date.getTime() - Date.now();
  if (Math.abs(ahead) < MINUTE) return "just now";
  if (Math.abs(ahead) < HOUR) return relative.format(Math.trunc(ahead / MINUTE), "minute");
  if (Math.abs(ahead) < 24 * HOUR) return relative.format(Math.trunc(ahead / HOUR), "hour");
  return date.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

class WalrasTime extends HTMLElement {
  static observedAttributes = ["datetime"];

  constructor() {
    super();
    this.text = this.attachShadow({ mode: "open" });
  }

  attributeChangedCallback() {
    this.update();
  }

  update() {
    const date = new Date(this.getAttribute("datetime") ?? "");
    this.text.textContent = describe(date);
    this.title = date.toLocaleString("en-GB", { dateStyle: "full", timeStyle: "long" });
  }
}

customElements.define("walras-time", WalrasTime);
setInterval(() => {
  for (const time of document.querySelectorAll("walras-time")) {
    if (time instanceof WalrasTime) time.update();
  }
}, MINUTE / 2);

/**
 * @param {string} text
 * @param {HTMLElement} button inside the open dialog, if there is one, as only there can text be selected
 * @returns {Promise<boolean>} whether the text was copied
 */
async function walrasCopy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served without TLS has no clipboard API.
    const area = Object.assign(document.createElement("textarea"), { value: text });
    button.after(area);
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    button.focus();
    return copied;
  }
}

Object.assign(window, { walrasCopy });
