// The seven marks as SVG, and their entries in the legend.
/** @import { Box, Mark, Panel, Plot, Trace } from "./types.js" */
import { LINE_HEIGHT, labelBox, labelSvg, widestLabel, wrapLabel } from "./text.js";

/** @type {Record<string, number[]>} */
const DASHES = { solid: [], dash: [3.7, 1.8], dot: [1, 1.7], dashdot: [6, 1.8, 1, 1.8] };
/** @type {Record<string, (r: number) => string>} */
const MARKERS = {
  circle: (r) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
  square: (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  diamond: (r) =>
    `m${-1.3 * r} 0l${1.3 * r} ${-1.3 * r} ${1.3 * r} ${1.3 * r} ${-1.3 * r} ${1.3 * r}z`,
  x: (r) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
};

/**
 * Browsers drop a path that strays very far.
 * @param {number} at
 */
const pixel = (at) => Math.round(Math.max(-1e5, Math.min(at, 1e5)) * 10) / 10;

/**
 * @param {Box} box
 * @param {number} x
 * @param {number} y
 */
export const inBox = (box, x, y) =>
  x > box.left - 1 && x < box.right + 1 && y > box.top - 1 && y < box.bottom + 1;

/**
 * @param {Panel} panel
 * @param {Plot} plot
 * @returns {Trace[]}
 */
export function traceMarks({ marks }, { box, x, y }) {
  /** @type {Mark[]} */
  const groups = marks.filter((mark) => mark.kind === "bars");
  return marks.map((mark) => {
    let [xs, ys] = [mark.x.map(x), mark.y.map(y)];
    if (mark.kind === "bars")
      ys = xs.map((_, row) => y(row - 0.4 + (0.8 * (groups.indexOf(mark) + 0.5)) / groups.length));
    else if (mark.kind === "rule" && xs.length)
      [xs, ys] = [
        [xs[0], xs[0]],
        [box.top, box.bottom],
      ];
    else if (mark.kind === "rule")
      [xs, ys] = [
        [box.left, box.right],
        [ys[0], ys[0]],
      ];
    return { mark, xs, ys };
  });
}

/** @param {Trace} trace */
function polyline({ xs, ys }, end = "") {
  let [path, down] = ["", false];
  for (let i = 0; i < xs.length; i++) {
    const drawn = !Number.isNaN(xs[i] + ys[i]);
    if (drawn) path += `${down ? "L" : "M"}${pixel(xs[i])} ${pixel(ys[i])}`;
    else if (down) path += end;
    down = drawn;
  }
  return down ? path + end : path;
}

/**
 * @param {Mark} mark
 * @param {string} path
 */
function painted(mark, path) {
  let paint = 'fill="currentColor"';
  if (mark.kind === "line" || mark.kind === "rule") {
    const width = mark.kind === "line" ? mark.width : 1.5;
    const dashes = DASHES[mark.dash].map((length) => length * width).join(" ") || "none";
    paint = `fill="none" stroke="currentColor" stroke-width="${width}" stroke-dasharray="${dashes}"`;
  } else if (mark.kind === "area" || mark.kind === "arrow") {
    paint += ` fill-opacity="${mark.kind === "area" ? mark.opacity : 1}" stroke="currentColor" stroke-width="${mark.width}"`;
  } else if (mark.kind === "points" && mark.shape === "x") {
    paint = `stroke="currentColor" stroke-width="${mark.size / 3.5}"`;
  }
  return `<path data-mark="${mark.kind}" class="bl-${mark.colour}" ${paint} d="${path}"/>`;
}

/**
 * @param {Trace} trace
 * @param {number} heads
 */
function arrowPath(trace, heads) {
  const { xs, ys } = trace;
  const length = Math.hypot(xs[1] - xs[0], ys[1] - ys[0]);
  if (!length) return "";
  let path = polyline(trace);
  for (const tip of [1, 0].slice(0, heads)) {
    const [u, v] = [xs, ys].map(
      (ends) => ((ends[1 - tip] - ends[tip]) / length) * Math.min(6, length / heads),
    );
    const [x, y] = [xs[tip], ys[tip]];
    path += polyline(
      {
        ...trace,
        xs: [x, x + u - v * 0.4, x + u + v * 0.4],
        ys: [y, y + v + u * 0.4, y + v - u * 0.4],
      },
      "z",
    );
  }
  return path;
}

/**
 * @param {Trace} trace
 * @param {Plot} plot
 * @param {number} thickness of a bar
 * @param {Box} room for labels
 */
function markSvg(trace, { box, x }, thickness, room) {
  const { mark, xs, ys } = trace;
  if (mark.kind === "text") {
    if (!inBox(box, xs[0], ys[0])) return "";
    const { left, top, right, bottom } = labelBox(mark);
    const across = Math.max(room.left - left, Math.min(xs[0], room.right - right));
    const down = Math.max(room.top - top, Math.min(ys[0], room.bottom - bottom));
    const anchor = { left: "end", right: "start" }[mark.side];
    const at = across + ({ left: right, right: left }[mark.side] ?? 0);
    return `<g data-mark="text" class="bl-${mark.colour}">${labelSvg(mark.text.split("\n"), at, down + (top + bottom) / 2, anchor)}</g>`;
  }
  if (mark.kind === "points") {
    const marker = MARKERS[mark.shape](mark.size / 2);
    return painted(
      mark,
      xs
        .map((at, i) => (inBox(box, at, ys[i]) ? `M${pixel(at)} ${pixel(ys[i])}${marker}` : ""))
        .join(""),
    );
  }
  if (mark.kind === "bars") {
    const foot = pixel(x(0));
    const bars = xs.map((at, i) =>
      Number.isNaN(at)
        ? ""
        : `M${foot} ${pixel(ys[i] - thickness / 2)}H${pixel(at)}v${pixel(thickness)}H${foot}z`,
    );
    return painted(mark, bars.join(""));
  }
  return painted(
    mark,
    mark.kind === "arrow"
      ? arrowPath(trace, mark.heads)
      : polyline(trace, mark.kind === "area" ? "z" : ""),
  );
}

/**
 * Fills lie under lines, and labels on top. An inner svg clips without needing an id.
 * @param {Trace[]} traces
 * @param {Plot} plot
 * @param {Box} room
 */
export function marksSvg(traces, plot, room) {
  const { left, top, right, bottom } = plot.box;
  const thickness =
    (0.8 * (bottom - top)) /
    plot.rows.length /
    traces.filter(({ mark }) => mark.kind === "bars").length;
  /** @param {string[]} kinds */
  const layer = (...kinds) =>
    traces
      .map((trace) =>
        kinds.includes(trace.mark.kind) ? markSvg(trace, plot, thickness, room) : "",
      )
      .join("");
  const [x, y, width, height] = [left - 1, top - 1, right - left + 2, bottom - top + 2];
  return (
    `<svg x="${x}" y="${y}" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">` +
    `${layer("area", "bars")}${layer("line", "rule")}${layer("arrow")}</svg>${layer("points")}${layer("text")}`
  );
}

/**
 * One entry for each name, in as many rows as `width` needs.
 * @param {Panel} panel
 * @param {number} width
 */
export function legendOf({ marks }, width) {
  const entries = marks.filter(
    (mark, i) => mark.name && marks.findIndex(({ name }) => name === mark.name) === i,
  );
  let [svg, x, top, height] = ["", 4, 4, 0];
  for (const mark of entries) {
    const lines = wrapLabel(mark.name ?? "", width - 36, 2);
    const needed = 27 + widestLabel(lines);
    if (x + needed > width) [x, top] = [4, height];
    const y = top + LINE_HEIGHT / 2;
    let key = `M${x + 4} ${y - 5}h16v10h-16z`;
    if (mark.kind === "line" || mark.kind === "rule") key = `M${x} ${y}h22`;
    if (mark.kind === "points")
      key = `M${x + 14} ${y}${MARKERS[mark.shape](Math.min(mark.size, 10) / 2)}`;
    svg +=
      painted(mark, key) + labelSvg(lines, x + 27, top + (lines.length * LINE_HEIGHT) / 2, "start");
    height = Math.max(height, top + lines.length * LINE_HEIGHT + 2);
    x += needed + 14;
  }
  return { svg, height, count: entries.length };
}
