import type { EventOrder, PricedTimeline, VertexOptions } from "@tc/events";
import { type GraphOptions, OptionError, type Progress, type Solution, type Timeline } from "@tc/model";
import { quote, requireCount, type TIME_UNITS } from "@tc/model/internal";

/** A solver's result, or as much of one as is known. */
export type PlottedResult = PricedTimeline &
  Partial<Pick<Solution, "algorithm" | "objective" | "lowerBound" | "gap" | "optimal" | "stopReason" | "notes">>;

export type RowOrder = "start" | "span" | "events" | "group";
export const ROW_ORDERS: readonly RowOrder[] = ["start", "span", "events", "group"];

/** How times are shown. */
export interface ClockOptions {
  /** What number times count, so that spans can be shown in hours or days. */
  timeUnit?: (typeof TIME_UNITS)[number];
  /** Number times count from 1970, in seconds unless `timeUnit` says otherwise, and are shown as dates. */
  unixTime?: boolean;
  /** The moment of time 0 in place of 1970, as a Date or in ISO 8601. Number times are then shown as dates too. */
  timeOrigin?: string | Date;
  /** An IANA zone or an offset such as `+02:00`, for dates; UTC by default. */
  timeZone?: string;
}

export interface SceneOptions extends GraphOptions, VertexOptions, ClockOptions {
  /** How many events to name: by default 5 in the SVG, and all in the page. */
  top?: number;
  /** The order of those events; the busiest first by default. */
  order?: EventOrder;
}

interface PictureOptions extends SceneOptions {
  title?: string;
  /** The order of the rows: earliest start, longest active or busiest event first, or by group. */
  sort?: RowOrder;
  /** A larger graph shows the vertices that matter most, and says how many are hidden. */
  maxRows?: number;
}

export interface PlotOptions extends PictureOptions {
  /** In pixels; 880 by default. */
  width?: number;
}

export interface PageOptions extends PictureOptions {
  /** What `onProgress` reported, for the chart of span and bound. */
  history?: readonly Progress[];
}

const LEAST_WIDTH = 320;

export function checkOptions({ title = "", sort = "start", maxRows = 1, width = LEAST_WIDTH }: PlotOptions): void {
  if (typeof title !== "string") throw new OptionError(`title must be text, not ${quote(title)}.`);
  if (!ROW_ORDERS.includes(sort)) {
    throw new OptionError(`sort must be one of ${ROW_ORDERS.join(", ")}, not ${quote(sort)}.`);
  }
  if (maxRows !== Infinity) requireCount("maxRows", maxRows);
  if (!Number.isFinite(width) || width < LEAST_WIDTH) {
    throw new OptionError(`width must be ${LEAST_WIDTH} pixels or more, not ${quote(width)}.`);
  }
}

/** `events` refuses whatever is neither. */
export function resultOf(plotted: Timeline | PlottedResult): PlottedResult {
  return plotted instanceof Map ? { timeline: plotted } : (plotted as PlottedResult);
}
