// An axis: what it spans, where its values fall, and its ticks.
/** @import { Axis, Panel, Scale } from "./types.js" */
import { numberText } from "./text.js";

/**
 * The values at an axis's two ends: its limits, or the data's with a margin.
 * @param {Panel} panel
 * @param {"x" | "y"} along
 */
export function axisEnds(panel, along, margin = 0.05) {
  const { log, limits = [] } = panel[along];
  const fromZero = along === "x" && !log && panel.marks.some((mark) => mark.kind === "bars");
  let [low, high] = fromZero ? [0, 0] : [Infinity, -Infinity];
  for (const mark of panel.marks) {
    for (const value of mark[along]) {
      if (value === null) continue;
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low > high) [low, high] = log ? [1, 10] : [0, 1];
  if (log) [low, high] = [Math.log10(low), Math.log10(high)];
  const constant = high - low <= 1e-9 * Math.abs(high);
  const spare = constant ? (log ? 0.5 : Math.abs(high) / 10 || 1) : (high - low) * margin;
  const ends = [fromZero && !low ? 0 : low - spare, fromZero && !high && low ? 0 : high + spare];
  const free = ends.map((end) => (log ? 10 ** end : end));
  const fixed = free.map((end, i) => limits[i] ?? end);
  return fixed[0] === fixed[1] ? free : fixed;
}

/**
 * @param {Axis} axis
 * @param {number[]} ends
 * @param {number} from the first end's pixel
 * @param {number} to
 * @returns {Scale}
 */
export function axisScale({ log }, ends, from, to) {
  const [first, last] = log ? ends.map(Math.log10) : ends;
  const slope = (to - from) / (last - first);
  return (value) =>
    value === null ? NaN : from + ((log ? Math.log10(value) : value) - first) * slope;
}

/**
 * Round values between the ends, no more than `most` steps apart in all.
 * @param {Axis} axis
 * @param {number[]} ends
 * @param {number} most
 */
export function axisTicks({ log }, ends, most) {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  let values = log ? logTicks(low, high, most) : [];
  if (values.length < 2) values = evenTicks(low, high, most);
  return values.map((value) => ({ value, text: numberText(value, 12) }));
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
function evenTicks(low, high, most, least = 0) {
  const rough = Math.max((high - low) / Math.max(most, 2), least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = Math.ceil(low / step - 1e-6);
  return Array.from(
    { length: Math.floor(high / step + 1e-6) - first + 1 },
    (_, i) => (first + i) * step,
  );
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
function logTicks(low, high, most) {
  const [first, last] = [Math.log10(low), Math.log10(high)];
  const factors = 3 * (last - first) <= most ? [1, 2, 5] : [1];
  return evenTicks(Math.floor(first), last, most, 1)
    .flatMap((power) => factors.map((factor) => factor * 10 ** power))
    .filter((value) => value >= low * 0.999999 && value <= high * 1.000001);
}
