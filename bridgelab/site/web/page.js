// Every page of the site runs this.
import { savesData } from "./download.js";
import { startExercise } from "./exercise.js";
import { keepForOffline } from "./keeping.js";
import { startLab } from "./lab.js";
import { fetchRestOfToolkit } from "./python.js";
import { offerSaving } from "./saving.js";

const allOf = (/** @type {string} */ selector) =>
  /** @type {any[]} */ ([...document.querySelectorAll(selector)]);

for (const form of allOf("[data-exercise]")) {
  form.addEventListener("submit", (/** @type {Event} */ event) => event.preventDefault());
}
if (location.protocol === "file:") {
  for (const place of allOf(".bl-status, .bl-verdict")) {
    place.textContent =
      "This cannot run from a file. In the book's folder run “python serve.py”, " +
      "and open the address that it prints.";
  }
} else {
  allOf("[data-lab]").forEach(startLab);
  allOf("[data-exercise]").forEach(startExercise);
  offerSaving(allOf(".bl-offline"));
  // These only spare a later wait, so their failure is no news to the reader.
  keepForOffline().catch(() => {});
  if (!savesData()) fetchRestOfToolkit().catch(() => {});
}
