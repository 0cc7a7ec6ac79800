// Labels: their markup, their width, and their wrapping. A canvas measures without a layout.
/** @import { Box, TextMark } from "./types.js" */

export const LINE_HEIGHT = 15;
const SUBSCRIPTS = /_\{([^{}]*)\}/;
const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
ruler.font = "12px system-ui, sans-serif";
/** @type {Map<string, number>} */
const labelWidths = new Map();

/** @param {string} label */
export function labelWidth(label) {
  let width = labelWidths.get(label);
  if (width === undefined) {
    width = label
      .split(SUBSCRIPTS)
      .reduce((sum, part, i) => sum + ruler.measureText(part).width * (i % 2 ? 0.8 : 1), 0);
    if (labelWidths.size > 5000) labelWidths.clear();
    labelWidths.set(label, width);
  }
  return width;
}

/** @param {string[]} labels */
export const widestLabel = (labels) => Math.max(0, ...labels.map(labelWidth));

/** @param {string} label */
const escapedParts = (label) =>
  label.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).split(SUBSCRIPTS);

/** @param {string} label */
export const labelHtml = (label) =>
  escapedParts(label)
    .map((part, i) => (i % 2 ? `<sub>${part}</sub>` : part))
    .join("");

/**
 * Lines no wider than `room`. Past `most` lines, or in a word that is too long, it is cut short.
 * @param {string} label
 * @param {number} room
 */
export function wrapLabel(label, room, most = 3) {
  /** @type {string[]} */
  const lines = [];
  for (const word of label.match(/(?:_\{[^{}]*\}|\S)+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && (lines.length >= most || labelWidth(longer) <= room))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => {
    while (line.length > 1 && labelWidth(line) > room)
      line = `${line.slice(0, Math.min(line.length - 2, 200))}…`;
    return line;
  });
}

/**
 * Lines of text whose middle is at the height `y`.
 * @param {string[]} lines
 * @param {number} x
 * @param {number} y
 */
export function labelSvg(lines, x, y, anchor = "middle") {
  const first = y + 4 - ((lines.length - 1) * LINE_HEIGHT) / 2;
  const set = lines.map((line, row) => {
    // Firefox has no baseline-shift.
    const parts = escapedParts(line).map((part, i) =>
      i % 2
        ? `<tspan dy="3" font-size="80%">${part}</tspan>`
        : i
          ? `<tspan dy="-3">${part || "\u200b"}</tspan>`
          : part,
    );
    return `<text x="${x.toFixed(1)}" y="${(first + row * LINE_HEIGHT).toFixed(1)}" text-anchor="${anchor}">${parts.join("")}</text>`;
  });
  return set.join("");
}

/**
 * The room that a text mark takes, in pixels from its point.
 * @param {TextMark} mark
 * @returns {Box}
 */
export function labelBox({ text, side }) {
  const lines = text.split("\n");
  const [width, height] = [widestLabel(lines), lines.length * LINE_HEIGHT];
  const left = { left: -width - 5, right: 5 }[side] ?? -width / 2;
  const top = { above: -height - 3, below: 3 }[side] ?? -height / 2;
  return { left, top, right: left + width, bottom: top + height };
}

/**
 * With an exponent only where it is needed.
 * @param {number} value
 * @param {number} digits
 */
export function numberText(value, digits) {
  const rounded = Number(value.toPrecision(digits));
  const plain = !rounded || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7);
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}
