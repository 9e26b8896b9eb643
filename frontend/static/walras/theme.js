// @ts-check
// Light or dark: the system's choice, until the user makes their own. Fires "walras-theme" on the window at a change.
(() => {
  const KEY = "walras-theme";
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");
  const chosenTheme = () => localStorage.getItem(KEY) ?? systemTheme();

  /** @param {string} theme */
  function apply(theme) {
    document.documentElement.setAttribute("theme", theme);
    dispatchEvent(new Event(KEY));
  }

  addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest("[data-theme-switch]")) {
      const theme = chosenTheme() === "dark" ? "light" : "dark";
      if (theme === systemTheme()) {
        localStorage.removeItem(KEY);
      } else {
        localStorage.setItem(KEY, theme);
      }
      apply(theme);
    }
  });
  system.addEventListener("change", () => apply(chosenTheme()));
  addEventListener("beforeprint", () => apply("light"));
  addEventListener("afterprint", () => apply(chosenTheme()));
  apply(chosenTheme());
})();
