// What `panel_data` in interactive.py writes, and what the modules here pass to each other.
// A label is plain text in which _{...} marks a subscript. A null coordinate lifts the pen.

export interface Axis {
  label: string;
  log?: boolean;
  limits?: (number | null)[];
}

interface Placed {
  colour: string;
  name?: string;
  x: (number | null)[];
  y: (number | null)[];
}

export type TextMark = Placed & { kind: "text"; text: string; side: string };

export type Mark =
  | (Placed & { kind: "line"; dash: string; width: number })
  | (Placed & { kind: "points"; shape: string; size: number })
  | (Placed & { kind: "area"; opacity: number; width: number })
  | (Placed & { kind: "bars"; labels: string[] })
  | (Placed & { kind: "rule"; dash: string })
  | (Placed & { kind: "arrow"; width: number; heads: number })
  | TextMark;

export interface Panel {
  title: string;
  description: string;
  wide: boolean;
  height: number;
  kind: "plot" | "to scale" | "sketch";
  x: Axis;
  y: Axis;
  marks: Mark[];
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** From a value to a pixel, or to NaN. */
export type Scale = (value: number | null) => number;

/** Where the data go, the markup of the axes around them, and the names of the bars' rows. */
export interface Plot {
  box: Box;
  x: Scale;
  y: Scale;
  axes: string[];
  rows: string[];
}

/** A mark with its points in pixels. */
export interface Trace {
  mark: Mark;
  xs: number[];
  ys: number[];
}

export interface Drawing {
  panel: Panel;
  width: number;
  height: number;
  box: Box;
  traces: Trace[];
}
