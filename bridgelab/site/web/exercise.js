// Checks an answer, and gives a student their own values. Python loads only when one is typed.
import { LOADING, ask, latestOnly } from "./python.js";

export function startExercise(form) {
  const { student, answer } = form.elements;
  const [data, verdict] = [".bl-data", ".bl-verdict"].map((part) => form.querySelector(part));
  let submitted = null;

  const update = latestOnly(async () => {
    delete verdict.dataset.correct;
    const waiting = setTimeout(() => (verdict.textContent = LOADING), 300);
    try {
      const { address } = form.dataset;
      const result = await ask({ action: "check", address, student: student.value, answer: submitted });
      data.innerHTML = result.data;
      verdict.textContent = result.message ?? "";
      if (result.message) verdict.dataset.correct = result.correct;
    } catch (error) {
      console.error(error);
      verdict.textContent = "The checker could not be loaded. Check the connection and try again.";
    }
    clearTimeout(waiting);
  });

  form.addEventListener("submit", () => {
    submitted = answer.value;
    update();
  });
  // One student number serves every exercise on the page.
  student.addEventListener("input", () =>
    document.dispatchEvent(new CustomEvent("student", { detail: student.value })),
  );
  document.addEventListener("student", ({ detail }) => {
    if (student.value !== detail) student.value = detail;
    submitted = null;
    update();
  });
}
