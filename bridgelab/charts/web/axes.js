// Fits a panel's data into the room that it has: between axes, or as a sketch among its labels.
/** @import { Box, Panel, Plot } from "./types.js" */
import { axisEnds, axisScale, axisTicks } from "./scales.js";
import { LINE_HEIGHT, labelBox, labelSvg, widestLabel, wrapLabel } from "./text.js";

/**
 * @param {Panel} panel
 * @param {Box} room
 * @returns {Plot}
 */
export function fitAxes(panel, room) {
  const [xEnds, rows] = [axisEnds(panel, "x"), barRows(panel)];
  const yEnds = rows.length ? [rows.length - 0.5, -0.5] : axisEnds(panel, "y");
  const xTitle = wrapLabel(panel.x.label, room.right - 8, 2);
  const box = { ...room, top: room.top + 8, right: room.right - 14 };
  box.bottom = Math.max(room.bottom - 24 - xTitle.length * LINE_HEIGHT, box.top + 30);
  const tall = box.bottom - box.top;
  const yTitle = wrapLabel(panel.y.label, room.bottom - room.top, 2);
  const rowLines = Math.max(1, Math.floor(tall / rows.length / LINE_HEIGHT));
  const yTicks = rows.length
    ? rows.map((row, value) => ({ value, lines: wrapLabel(row, room.right * 0.42, rowLines) }))
    : axisTicks(panel.y, yEnds, tall / 28).map(({ value, text }) => ({ value, lines: [text] }));
  // The least width keeps the axis still while its numbers change.
  const indent =
    Math.max(28, widestLabel(yTicks.flatMap((tick) => tick.lines))) +
    12 +
    yTitle.length * LINE_HEIGHT;
  box.left = Math.round(indent);
  if (panel.kind === "to scale") {
    const shape = Math.abs((xEnds[1] - xEnds[0]) / (yEnds[1] - yEnds[0]));
    const wide = Math.min(box.right - box.left, tall * shape);
    box.left = (box.left + box.right - wide) / 2;
    [box.right, box.top] = [box.left + wide, box.bottom - wide / shape];
  }
  const { left, top, right, bottom } = box;
  const [x, y] = [axisScale(panel.x, xEnds, left, right), axisScale(panel.y, yEnds, bottom, top)];
  const spacing = Math.max(panel.x.log ? 30 : 40, (right - left) / 11);
  let xTicks = axisTicks(panel.x, xEnds, (right - left) / spacing);
  const needed = widestLabel(xTicks.map((tick) => tick.text)) + 12;
  if (needed > spacing) xTicks = axisTicks(panel.x, xEnds, (right - left) / needed);

  let [grid, marks, xLabels, yLabels] = ["", `M${left} ${top}V${bottom}H${right}`, "", ""];
  for (const { value, text } of xTicks) {
    grid += `M${x(value)} ${top}V${bottom}`;
    marks += `M${x(value)} ${bottom}v4`;
    xLabels += labelSvg([text], centredWithin(x(value), [text], 0, room.right), bottom + 13);
  }
  let last = Infinity;
  for (const { value, lines } of yTicks) {
    if (Math.abs(y(value) - last) < 11) continue;
    last = y(value);
    if (!rows.length) grid += `M${left} ${last}H${right}`;
    marks += `M${left} ${last}h-4`;
    yLabels += labelSvg(lines, left - 7, last, "end");
  }
  const xMiddle = centredWithin((left + right) / 2, xTitle, 0, room.right);
  const yMiddle = centredWithin((top + bottom) / 2, yTitle, room.top, room.bottom);
  const yTitleAt = left - indent + 2 + (yTitle.length * LINE_HEIGHT) / 2;
  const axes = [
    `<path class="bl-grid" d="${grid}"/><path class="bl-axis" d="${marks}"/>`,
    `<g class="bl-ticks">${xLabels}</g>`,
    `<g class="bl-ticks">${yLabels}</g>`,
    labelSvg(xTitle, xMiddle, bottom + 23 + (xTitle.length * LINE_HEIGHT) / 2),
    `<g transform="rotate(-90)">${labelSvg(yTitle, -yMiddle, yTitleAt)}</g>`,
  ];
  return { box, x, y, axes, rows };
}

/** @param {Panel} panel */
const barRows = (panel) =>
  panel.marks.reduce(
    (rows, mark) =>
      mark.kind === "bars" && mark.labels.length >= rows.length ? mark.labels : rows,
    /** @type {string[]} */ ([]),
  );

/**
 * @param {number} middle
 * @param {string[]} lines
 * @param {number} from
 * @param {number} to
 */
function centredWithin(middle, lines, from, to) {
  const half = widestLabel(lines) / 2;
  return Math.max(from + half, Math.min(middle, to - half));
}

/**
 * The largest equal scale at which the drawing and its labels fit, and the height then unused.
 * @param {Panel} panel
 * @param {Box} room
 * @returns {Plot & { unused: number }}
 */
export function fitSketch(panel, room) {
  // Each is a coordinate, with the pixels that are needed before it and after it.
  const across = axisEnds(panel, "x", 0).map((end) => [end, -8, 8]);
  const down = axisEnds(panel, "y", 0).map((end) => [-end, -8, 8]);
  for (const mark of panel.marks) {
    if (mark.kind !== "text" || mark.x[0] === null || mark.y[0] === null) continue;
    const { left, top, right, bottom } = labelBox(mark);
    across.push([mark.x[0], left - 2, right + 2]);
    down.push([-mark.y[0], top - 2, bottom + 2]);
  }
  /** @type {(needs: number[][], size: number) => number[]} */
  const scales = (needs, size) =>
    needs.flatMap(([a, before]) =>
      needs
        .filter(([b]) => b > a)
        .map(([b, , after]) => Math.max(size - after + before, size / 4) / (b - a)),
    );
  const [wide, tall] = [room.right - room.left, room.bottom - room.top];
  const scale = [...scales(across, wide), ...scales(down, tall)].reduce((a, b) => Math.min(a, b));
  const [[left, right], [top, bottom]] = [across, down].map((needs) => [
    Math.min(...needs.map(([at, before]) => at * scale + before)),
    Math.max(...needs.map(([at, , after]) => at * scale + after)),
  ]);
  const [x0, y0] = [
    (room.left + room.right - left - right) / 2,
    (room.top + room.bottom - top - bottom) / 2,
  ];
  return {
    box: room,
    x: (value) => x0 + (value ?? NaN) * scale,
    y: (value) => y0 - (value ?? NaN) * scale,
    axes: [],
    rows: [],
    unused: tall - (bottom - top),
  };
}
