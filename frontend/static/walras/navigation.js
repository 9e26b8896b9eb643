// @ts-check
// Links, Back and Forward, one at a time. Vaadin's React router draws the first page and hears of nothing after it:
// when two navigations overlap it drops the query, ends on the wrong page or throws (vaadin/flow#20404).
(() => {
  const POLL_MILLIS = 10;

  /** @typedef {{ url: string, replace: boolean }} Visit */

  /** @type {Visit | undefined} the last one asked for, until the server is free to take it */
  let waiting;

  /** @returns {{ onBeforeEnter?(to: Location): void } | undefined} Flow's element, which asks the server for a view */
  const container = () => Object.values(Reflect.get(document.body, "$") ?? {})[0];

  const serverIsFree = () =>
    container()?.onBeforeEnter &&
    Object.values(Reflect.get(window, "Vaadin").Flow.clients).every((client) => !client.isActive?.());

  /** @param {Visit} visit */
  function record({ url, replace }) {
    const address = new URL(url, document.baseURI).href;
    history[replace || address === location.href ? "replaceState" : "pushState"](null, "", address);
  }

  /**
   * Waits for every answer that is on its way, as any of them may change the address.
   * @param {Visit} visit
   */
  async function go(visit) {
    const isFirst = !waiting;
    waiting = visit;
    if (!isFirst) return;
    document.body.ariaBusy = "true";
    while (!serverIsFree()) await new Promise((done) => setTimeout(done, POLL_MILLIS));
    document.body.ariaBusy = null;
    record(waiting);
    waiting = undefined;
    container()?.onBeforeEnter?.(location);
  }

  /** @param {HTMLAnchorElement} link */
  const leadsToAView = (link) =>
    link.href.startsWith(document.baseURI) && !link.matches("[target], [download], [router-ignore]");

  // The router skips a click that has been dealt with.
  addEventListener("click", (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const isPlain = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (link && isPlain && leadsToAView(link)) {
      event.preventDefault();
      go({ url: link.href, replace: false });
    }
  });

  addEventListener("popstate", (event) => {
    event.stopImmediatePropagation();
    go({ url: location.href, replace: true });
  });

  // The server has drawn another view, and gives its address.
  addEventListener("vaadin-navigate", (event) => {
    event.stopImmediatePropagation();
    record(/** @type {CustomEvent<Visit>} */ (event).detail);
  });
})();
