// A lab's controls as values for Python, and as the query of the page's address.

/** @type {(form: Element, selector: string) => HTMLInputElement[]} */
const inputsOf = (form, selector) =>
  /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll(selector)]);

/** @param {Element} form */
const controlsOf = (form) => inputsOf(form, "[name]:not([type=file])");

/** @param {HTMLInputElement} control */
function settingOf(control) {
  if (control.type === "checkbox") return control.checked;
  return control.type === "range" ? control.valueAsNumber : control.value;
}

/** @param {HTMLInputElement} control */
function defaultOf(control) {
  if (control.type === "checkbox") return control.defaultChecked;
  return control.type === "range"
    ? Number(control.defaultValue)
    : control.querySelector("[selected]")?.getAttribute("value");
}

/** @param {Element} form */
export function readSettings(form) {
  return Object.fromEntries(controlsOf(form).map((control) => [control.name, settingOf(control)]));
}

/** @param {Element} form */
export async function readFiles(form) {
  /** @type {Record<string, [string, Uint8Array<ArrayBuffer>]>} */
  const files = {};
  for (const input of inputsOf(form, "[type=file]")) {
    const file = input.files?.[0];
    if (!file) continue;
    // One byte past the limit is enough for Python to refuse it.
    const content = await file.slice(0, Number(input.dataset.limit) + 1).arrayBuffer();
    files[input.name] = [file.name, new Uint8Array(content)];
  }
  return files;
}

/** @param {Element} form */
export function showValues(form) {
  for (const slider of inputsOf(form, "[type=range]")) {
    const text = `${slider.valueAsNumber} ${slider.dataset.unit}`.trim().replace(/ °$/, "°");
    slider.previousElementSibling?.replaceChildren(text);
    slider.ariaValueText = text;
  }
}

/**
 * @param {Element} form
 * @param {string} lab
 */
export function addressOf(form, lab) {
  const address = new URL(location.href);
  for (const control of controlsOf(form)) {
    const key = `${lab}.${control.name}`;
    if (settingOf(control) === defaultOf(control)) address.searchParams.delete(key);
    else address.searchParams.set(key, String(settingOf(control)));
  }
  return address;
}

/**
 * Returns whether the address held a setting for this lab. A slider clamps its own value.
 * @param {Element} form
 * @param {string} lab
 */
export function applyAddress(form, lab) {
  const query = new URLSearchParams(location.search);
  let found = false;
  for (const control of controlsOf(form)) {
    const text = query.get(`${lab}.${control.name}`);
    if (!text) continue;
    found = true;
    if (control.type === "checkbox") control.checked = text === "true";
    else if (control.type === "range")
      control.value = Number.isFinite(+text) ? String(+text) : control.value;
    else if (inputsOf(control, "option").some((option) => option.value === text))
      control.value = text;
  }
  return found;
}
