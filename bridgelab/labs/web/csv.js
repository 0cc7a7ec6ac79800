// Hands a lab's data to the browser as a file.

/**
 * The byte order mark makes Excel read it as UTF-8.
 * @param {string | undefined} lab
 * @param {string | undefined} csv
 * @param {Element} status
 */
export function offerCsv(lab, csv, status) {
  status.textContent = csv ? "" : "There is no chart to save.";
  if (!csv) return;
  const href = URL.createObjectURL(new Blob(["\ufeff", csv], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: `${lab}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
