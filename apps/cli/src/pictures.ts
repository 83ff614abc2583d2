import { basename } from "node:path";
import { resultGexf, type TimeStyle } from "@tc/io";
import type { Progress } from "@tc/model";
import type { PlotOptions, PlottedResult } from "@tc/plot";
import type { Format } from "./outputs.js";
import type { Log } from "./read-log.js";
import { note } from "./terminal.js";

export interface PictureFlags {
  title?: string;
  sort?: PlotOptions["sort"];
  top?: number;
  rows?: number;
  width?: number;
  timeZone?: string;
}

export interface Drawing extends Log {
  result: PlottedResult;
  history?: Progress[];
}

export function clockOptions({ timeUnit, unixTime }: TimeStyle, { timeZone }: PictureFlags): PlotOptions {
  return { timeUnit, unixTime, timeZone };
}

/** The formats that show a timeline on its graph, by extension. */
export function pictureFormats(flags: PictureFlags): Record<string, Format<Drawing>> {
  const { title, sort, top, rows, width } = flags;
  const draw =
    (plot: "plotTimeline" | "plotPage"): Format<Drawing> =>
    async ({ graph, report, result, history, vertices }) =>
      (await import("@tc/plot"))[plot](graph, result, {
        title: title ?? basename(report.name),
        sort,
        maxRows: rows,
        width,
        history,
        top,
        vertices,
        ...clockOptions(report, flags),
      });
  return {
    ".svg": draw("plotTimeline"),
    ".html": draw("plotPage"),
    ".gexf": ({ graph, result }) => resultGexf(graph, result, { onNote: (text) => note([text]) }),
  };
}
