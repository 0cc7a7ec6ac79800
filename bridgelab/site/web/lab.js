// Turns a lab's first frame into a live lab when it nears the viewport.
import { drawPanels, loadPlotly } from "./chart.js";
import { LOADING, Unavailable, ask, latestOnly } from "./python.js";
import { addressOf, applyAddress, readFiles, readSettings, showValues } from "./settings.js";

export function startLab(root) {
  const { lab, address } = root.dataset;
  const form = root.querySelector("form");
  const [grid, note, readouts, status] = [".bl-panels", ".bl-note", ".bl-readouts", ".bl-status"].map(
    (part) => root.querySelector(part),
  );
  const request = async (action) => ask({ action, address, settings: readSettings(form) }, await readFiles(form));
  let showsDefaults = !applyAddress(form, lab);

  function fail(error) {
    console.error(error);
    root.dataset.state = "error";
    status.textContent = "";
    if (!showsDefaults) {
      grid.replaceChildren(); // the chart no longer matches the controls
      readouts.replaceChildren();
    }
    note.textContent =
      error instanceof Unavailable
        ? "The lab could not be loaded. Check the connection, then press Reset."
        : "The model could not compute this case. Try other settings, or press Reset.";
  }

  const update = latestOnly(async (superseded) => {
    if (root.dataset.state !== "live") {
      root.dataset.state = "loading";
      status.textContent = LOADING;
    }
    root.ariaBusy = !showsDefaults;
    try {
      const [frame] = await Promise.all([request("draw"), loadPlotly()]);
      await drawPanels(grid, frame.panels);
      readouts.innerHTML = frame.readouts;
      note.innerHTML = frame.note;
      status.textContent = "";
      root.dataset.state = "live";
    } catch (error) {
      fail(error);
    }
    if (superseded()) return;
    root.ariaBusy = false;
    root.dispatchEvent(new Event("drawn"));
  });

  let recording;
  function changed() {
    showsDefaults = false;
    showValues(form);
    update();
    clearTimeout(recording); // browsers limit how often the address may change
    recording = setTimeout(() => history.replaceState(history.state, "", addressOf(form, lab)), 250);
  }

  async function copyLink() {
    const link = addressOf(form, lab);
    link.hash = root.id;
    history.replaceState(history.state, "", link);
    try {
      await navigator.clipboard.writeText(link.href);
      status.textContent = "Link copied.";
    } catch {
      status.textContent = link.href;
    }
  }

  async function saveCsv() {
    const { csv } = await request("csv");
    if (!csv) return (status.textContent = "There is no chart to save.");
    const href = URL.createObjectURL(new Blob(["\ufeff", csv], { type: "text/csv" }));
    Object.assign(document.createElement("a"), { href, download: `${lab}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  for (const control of form.elements) control.disabled = false;
  showValues(form);
  form.addEventListener("input", changed);
  form.addEventListener("reset", () => setTimeout(changed)); // the event precedes the new values
  form.addEventListener("submit", (event) => event.preventDefault());
  root.querySelector("[data-action=link]").addEventListener("click", copyLink);
  root.querySelector("[data-action=csv]").addEventListener("click", () => saveCsv().catch(fail));

  if (navigator.connection?.saveData && showsDefaults) {
    status.textContent = "Move a control to load the lab (up to 25 MB).";
    return;
  }
  const watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      watcher.disconnect();
      update();
    },
    { rootMargin: "200px" },
  );
  watcher.observe(root);
}
