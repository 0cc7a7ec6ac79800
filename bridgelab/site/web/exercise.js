// Checks an answer, and gives a student their own values. Python loads only when one is typed.
import { Unavailable } from "./download.js";
import { askPython, latestOnly } from "./python.js";
import { waitingStrip } from "./waiting.js";

/** @param {HTMLFormElement} form */
export function startExercise(form) {
  const [student, answer] = form.querySelectorAll("input");
  const [data, actions, verdict] = [".bl-data", ".bl-actions", ".bl-verdict"].map(
    (part) => /** @type {HTMLElement} */ (form.querySelector(part)),
  );
  const strip = waitingStrip(actions, () => update());
  /** @type {string | null} */
  let submitted = null;
  let valuesAreFor = "";

  const update = latestOnly(async (isSuperseded) => {
    delete verdict.dataset.correct;
    verdict.textContent = "";
    strip.start();
    try {
      const question = { address: form.dataset.address, student: student.value, answer: submitted };
      const result = await askPython({ action: "check", ...question });
      if (isSuperseded()) return;
      strip.end();
      valuesAreFor = question.student;
      data.innerHTML = result.data;
      data.ariaBusy = "false";
      verdict.textContent = result.message ?? "";
      if (result.message) verdict.dataset.correct = result.correct;
    } catch (error) {
      if (error instanceof Unavailable) return strip.fail(error);
      console.error(error);
      strip.end();
      verdict.textContent = "The answer could not be checked. Reload the page, and try again.";
    }
  });

  form.addEventListener("submit", () => {
    submitted = answer.value;
    update();
  });
  // One student number serves every exercise on the page.
  student.addEventListener("input", () =>
    document.dispatchEvent(new CustomEvent("student", { detail: student.value })),
  );
  document.addEventListener("student", (event) => {
    const { detail } = /** @type {CustomEvent<string>} */ (event);
    if (student.value !== detail) student.value = detail;
    data.ariaBusy = String(detail !== valuesAreFor); // hides values that are not this student's
    submitted = null;
    update();
  });
}
