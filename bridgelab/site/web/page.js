// Every page of the site runs this.
import { startExercise } from "./exercise.js";
import { keepForOffline } from "./keeping.js";
import { startLab } from "./lab.js";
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
  // A page that could not be stored is still the page that the reader asked for.
  keepForOffline().catch(() => {});
}
