// A lab's controls as values for Python, and as the query of the page's address.
const controlsOf = (form) => [...form.querySelectorAll("[name]:not([type=file])")];

function valueOf(control) {
  if (control.type === "checkbox") return control.checked;
  return control.type === "range" ? control.valueAsNumber : control.value;
}

function defaultOf(control) {
  if (control.type === "checkbox") return control.defaultChecked;
  return control.type === "range" ? Number(control.defaultValue) : control.querySelector("[selected]").value;
}

export function readSettings(form) {
  return Object.fromEntries(controlsOf(form).map((control) => [control.name, valueOf(control)]));
}

export async function readFiles(form) {
  const files = {};
  for (const input of form.querySelectorAll("[type=file]")) {
    const [file] = input.files;
    // One byte past the limit is enough for Python to refuse it.
    const content = await file?.slice(0, Number(input.dataset.limit) + 1).arrayBuffer();
    if (file) files[input.name] = [file.name, new Uint8Array(content)];
  }
  return files;
}

export function showValues(form) {
  for (const slider of form.querySelectorAll("[type=range]")) {
    const text = `${slider.valueAsNumber} ${slider.dataset.unit}`.trim().replace(/ °$/, "°");
    slider.previousElementSibling.textContent = text;
    slider.ariaValueText = text;
  }
}

export function addressOf(form, lab) {
  const address = new URL(location);
  for (const control of controlsOf(form)) {
    const key = `${lab}.${control.name}`;
    if (valueOf(control) === defaultOf(control)) address.searchParams.delete(key);
    else address.searchParams.set(key, valueOf(control));
  }
  return address;
}

// Returns whether the address held a setting for this lab. A slider clamps its own value.
export function applyAddress(form, lab) {
  const query = new URLSearchParams(location.search);
  let found = false;
  for (const control of controlsOf(form)) {
    const text = query.get(`${lab}.${control.name}`);
    if (!text) continue;
    found = true;
    if (control.type === "checkbox") control.checked = text === "true";
    else if (control.type === "range") control.value = Number.isFinite(+text) ? +text : control.value;
    else if ([...control.options].some((option) => option.value === text)) control.value = text;
  }
  return found;
}
