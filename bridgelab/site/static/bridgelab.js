// What a page needs besides its labs. The build joins this to the theme's scripts.
(() => {
  /** A formula that is a little too wide shrinks. A box that still scrolls takes the keyboard. */
  function fitWideBoxes() {
    /** @type {NodeListOf<HTMLElement>} */
    const formulas = document.querySelectorAll("div.math:not([style])");
    const fits = [...formulas].map((box) => ({
      box,
      fit: box.clientWidth / box.scrollWidth,
      size: Number.parseFloat(getComputedStyle(box).fontSize),
    }));
    for (const { box, fit, size } of fits) {
      if (fit < 1 && fit > 0.75) box.style.fontSize = `${0.97 * fit * size}px`;
    }
    for (const box of document.querySelectorAll("div.math, .bd-article pre")) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  }

  /**
   * The download menu opens on its button, and closes on any other click or on Escape.
   * @param {Element} button
   */
  function runMenu(button) {
    /** @param {boolean} open */
    const show = (open) => {
      button.setAttribute("aria-expanded", String(open));
      button.nextElementSibling?.classList.toggle("show", open);
    };
    addEventListener("click", (event) => {
      show(event.composedPath().includes(button) && button.ariaExpanded !== "true");
    });
    addEventListener("keydown", (event) => event.key === "Escape" && show(false));
  }

  /**
   * A stored notebook may not know where the site is. This gives it the address in use.
   * @param {string} stored
   */
  function withAddress(stored) {
    const site = new URL(document.documentElement.dataset.content_root ?? "", location.href).href;
    const notebook = JSON.parse(stored);
    for (const cell of notebook.cells) {
      cell.source = cell.source
        .join("")
        .replace(/^SITE = ""/m, () => `SITE = "${site}"`)
        .replace(
          /<span data-page="([^"]*)">(.*?)<\/span>/gs,
          /** @type {(...parts: string[]) => string} */
          (_, page, text) => `[${text}](${site.replace(/[()]/g, "\\$&")}${page})`,
        )
        .split(/(?<=\n)/);
    }
    return JSON.stringify(notebook, null, 1);
  }

  /** @param {HTMLAnchorElement} link */
  function offerNotebook(link) {
    const name = link.pathname.split("/").pop() ?? "";
    link.download = name;
    if (location.protocol === "file:") return;
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      const save = Object.assign(document.createElement("a"), { download: name, href: link.href });
      try {
        const notebook = withAddress(await (await fetch(link.href)).text());
        save.href = URL.createObjectURL(new Blob([notebook], { type: "application/x-ipynb+json" }));
      } catch {
        // The browser tries the stored file, and reports a failure in its own way.
      }
      save.click();
    });
  }

  addEventListener("load", () => document.fonts.ready.then(fitWideBoxes));
  addEventListener("toggle", fitWideBoxes, true);
  document.querySelectorAll('[data-bs-toggle="dropdown"]').forEach(runMenu);
  for (const link of document.querySelectorAll('.btn-download-source-button[href$=".ipynb"]')) {
    if (link instanceof HTMLAnchorElement) offerNotebook(link);
  }
})();
