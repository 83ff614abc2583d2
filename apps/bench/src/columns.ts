// The columns that several tables have.
import { percent, seconds, signed } from "./format.js";
import type { NetworkRun } from "./network-run.js";
import type { Measured } from "./solve-afresh.js";
import type { Column, Limits } from "./table.js";

export const interactions: Column<Measured> = { title: "interactions", of: (run) => run.input.interactions };

export const span: Column<Measured> = { title: "span", of: (run) => run.span };

export const time: Column<Measured> = { title: "time", of: (run) => run.seconds, format: seconds };

export function aboveBest(atMost?: Limits): Column<NetworkRun> {
  return { title: "above the best", of: (run) => run.aboveBest, format: signed, summary: ["mean", "worst"], atMost };
}

export function certifiedGap(atMost?: Limits): Column<NetworkRun> {
  return {
    title: "certified gap",
    of: (run) => run.certifiedGap,
    format: percent,
    summary: ["median", "worst"],
    atMost,
  };
}

/** A limit may be passed by a tenth, and half a second. */
export function pastTheLimit(timeLimit: number, allowed = 0.1 * timeLimit + 0.5): Column<Measured> {
  return {
    title: `past ${timeLimit} s`,
    of: (run) => Math.max(0, run.seconds - timeLimit),
    format: seconds,
    summary: ["worst"],
    atMost: { worst: allowed },
  };
}

/** A column for the part of a row that `pick` gives. */
export function within<Row, Part>(pick: (row: Row) => Part, column: Column<Part>, title = column.title): Column<Row> {
  return { ...column, title, of: (row) => column.of(pick(row)) };
}
