import { basename } from "node:path";
import { resultGexf } from "@tc/io";
import type { Progress, Solution } from "@tc/model";
import type { Format } from "./outputs.js";
import type { Log } from "./read-log.js";
import { note } from "./terminal.js";

export interface PictureFlags {
  title?: string;
  sort?: "start" | "span";
  rows?: number;
  width?: number;
  timeZone?: string;
}

export interface Drawing extends Log {
  result: Pick<Solution, "timeline"> & Partial<Solution>;
  history?: Progress[];
}

/** The formats that show a timeline on its graph, by extension. */
export function pictureFormats({ title, sort, rows, width, timeZone }: PictureFlags): Record<string, Format<Drawing>> {
  const draw =
    (plot: "plotTimeline" | "plotPage"): Format<Drawing> =>
    async ({ graph, report, result, history }) =>
      (await import("@tc/plot"))[plot](graph, result, {
        title: title ?? basename(report.name),
        sort,
        maxRows: rows,
        width,
        history,
        timeZone,
        timeUnit: report.timeUnit,
        unixTime: report.unixTime,
      });
  return {
    ".svg": draw("plotTimeline"),
    ".html": draw("plotPage"),
    ".gexf": ({ graph, result }) => resultGexf(graph, result, { onNote: (text) => note([text]) }),
  };
}
