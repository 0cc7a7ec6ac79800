// Reads a point's values out, under a mouse or a finger, or stepping with the arrow keys.
/** @import { Drawing, Trace } from "./types.js" */
import { inBox } from "./marks.js";
import { labelHtml, numberText } from "./text.js";

/** @typedef {{ trace: Trace, points: number[] }} Readable */

/**
 * The series that have values to read, each with its points that are in view.
 * @param {Drawing} drawing
 * @returns {Readable[]}
 */
function readableSeries({ panel, traces, box }) {
  return traces
    .filter(({ mark }) => panel.kind !== "sketch" && mark.kind !== "text" && mark.kind !== "arrow")
    .map((trace) => {
      const { mark, xs, ys } = trace;
      // A bar that runs off the chart still shows, and a rule has one value.
      const shows = (/** @type {number} */ i) =>
        mark.kind === "bars"
          ? mark.x[i] !== null
          : inBox(box, xs[i], ys[i]) && !(i && mark.kind === "rule");
      return { trace, points: [...xs.keys()].filter(shows) };
    })
    .filter(({ points }) => points.length);
}

/**
 * How far a place is from a point, from anywhere on its bar, or from anywhere along its rule.
 * @param {Trace} trace
 * @param {number} i
 * @param {number} x
 * @param {number} y
 */
function distanceTo({ mark, xs, ys }, i, x, y) {
  if (mark.kind === "bars") return Math.abs(ys[i] - y) + 6;
  if (mark.kind === "rule") return 2 * Math.abs(mark.x.length ? xs[0] - x : ys[0] - y) + 6;
  return Math.hypot(xs[i] - x, ys[i] - y) - (mark.kind === "points" ? 4 : 0);
}

/**
 * @param {Drawing} drawing
 * @param {Trace} trace
 * @param {number} i
 */
function readoutHtml({ panel }, { mark }, i) {
  const lines = [mark.name, mark.kind === "bars" && mark.labels[i]].map(
    (label) => label && `<b>${labelHtml(label)}</b>`,
  );
  for (const along of /** @type {const} */ (["x", "y"])) {
    const value = mark[along][i];
    if (typeof value === "number")
      lines.push(`${labelHtml(panel[along].label || along)}: ${numberText(value, 5)}`);
  }
  return lines.map((line) => (line ? `<div>${line}</div>` : "")).join(" ");
}

/**
 * Gives a panel its readout, and returns the function that tells it of each new drawing.
 * @param {HTMLElement} element
 */
export function attachReadout(element) {
  const [dot, tip] = ["bl-dot", "bl-tip"].map((className) =>
    element.appendChild(Object.assign(document.createElement("div"), { className })),
  );
  tip.setAttribute("role", "status");
  /** @type {Drawing} */
  let drawing;
  /** @type {Readable[] | undefined} */
  let series;
  let [chosen, place] = [-1, 0];

  function hide() {
    chosen = -1;
    dot.hidden = true;
    tip.replaceChildren();
  }

  /** @type {(which: number, at: number) => void} */
  function show(which, at) {
    if (!series?.[which] || (which === chosen && at === place)) return;
    [chosen, place] = [which, at];
    const { trace, points } = series[which];
    const { box, width, height } = drawing;
    const [x, y] = [
      Math.max(box.left, Math.min(trace.xs[points[at]], box.right)),
      trace.ys[points[at]],
    ];
    const across = `${(100 * x) / width}%`;
    dot.hidden = false;
    dot.className = `bl-dot bl-${trace.mark.colour}`;
    dot.style.cssText = `left:${across};top:${y}px`;
    tip.innerHTML = readoutHtml(drawing, trace, points[at]);
    // Shifted by the same share of its own width, it stays inside without being measured.
    tip.style.cssText = `left:${across};translate:-${across};${y > 90 ? `bottom:${height - y + 14}` : `top:${y + 14}`}px`;
  }

  /** @param {PointerEvent} event */
  function pointAt({ clientX, clientY }) {
    const { left, top } = element.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top];
    let [least, which, at] = [inBox(drawing.box, x, y) ? Infinity : 16, -1, 0];
    series ??= readableSeries(drawing);
    for (const [s, { trace, points }] of series.entries()) {
      for (const [p, i] of points.entries()) {
        const distance = distanceTo(trace, i, x, y);
        if (distance < least) [least, which, at] = [distance, s, p];
      }
    }
    if (which < 0) hide();
    else show(which, at);
  }

  /** @param {KeyboardEvent} event */
  function step(event) {
    series ??= readableSeries(drawing);
    if (!series.length || event.altKey || event.ctrlKey || event.metaKey) return;
    const last = series[Math.max(chosen, 0)].points.length - 1;
    const leap = Math.ceil(last / 20);
    const along = {
      ArrowRight: 1,
      ArrowLeft: -1,
      PageDown: leap,
      PageUp: -leap,
      End: last,
      Home: -last,
    }[event.key];
    const over = { ArrowDown: 1, ArrowUp: series.length - 1 }[event.key];
    if (event.key === "Escape" && chosen >= 0) hide();
    else if (along === undefined && over === undefined) return;
    else if (chosen < 0) show(0, event.key === "End" ? last : 0);
    else if (along !== undefined) show(chosen, Math.max(0, Math.min(place + along, last)));
    else {
      const next = (chosen + (over ?? 0)) % series.length;
      const [from, to] = [series[chosen], series[next]];
      const along = from.trace.mark.kind === "bars" ? "ys" : "xs";
      const gaps = to.points.map((i) =>
        Math.abs(to.trace[along][i] - from.trace[along][from.points[place]]),
      );
      const bars = along === "ys" && to.trace.mark.kind === "bars";
      show(
        next,
        bars
          ? Math.min(place, gaps.length - 1)
          : gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b))),
      );
    }
    event.preventDefault();
    event.stopPropagation();
  }

  element.addEventListener("pointerdown", pointAt);
  element.addEventListener("pointermove", pointAt);
  // A finger's readout stays after it lifts, but not when it turns out to be scrolling.
  element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || hide());
  element.addEventListener("pointercancel", hide);
  element.addEventListener("blur", hide);
  element.addEventListener("keydown", step);
  return (/** @type {Drawing} */ latest) => {
    [drawing, series] = [latest, undefined];
    hide();
  };
}
