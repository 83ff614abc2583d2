import { printable } from "@tc/io";
import { OptionError } from "@tc/model";
import { checkResult } from "./check-result.js";
import { solverIntervalCost } from "./interval-cost.js";
import type { Drawing } from "./pictures.js";
import { type Log, type ReadFlags, readResult } from "./read-log.js";
import { note } from "./terminal.js";

/** The last two say what a CSV result cannot. */
export interface SavedFlags extends ReadFlags {
  intervalCost?: string;
  intervals?: number;
}

/** Reads a result to show. A faulty timeline is worth seeing too: its faults are noted, and its claims left out. */
export async function savedDrawing(log: Log, path: string, flags: SavedFlags): Promise<Drawing> {
  if (flags.intervalCost === "auto") {
    throw new OptionError("With a result nothing is solved, so --interval-cost must be its price, not auto.");
  }
  const asked = {
    intervalsPerVertex: flags.intervals,
    intervalCost: solverIntervalCost(flags.intervalCost, log.report),
  };
  const saved = await readResult(path, log.graph, flags);
  const { faults, objective, intervalsPerVertex, intervalCost, exact } = checkResult(log.graph, saved, asked);
  note(faults.map((fault) => printable(`${path}: ${fault}`)));
  const measured = { timeline: saved.timeline, intervalsPerVertex, intervalCost, exact };
  const { algorithm, gap, optimal, lowerBound } = saved.claims;
  // A result without a price bounds the span, which says nothing of its cost at one.
  const isOtherProblem = intervalCost !== undefined && saved.claims.intervalCost === undefined;
  if (faults.length > 0 || lowerBound === undefined || isOtherProblem) return { ...log, result: measured };
  return { ...log, result: { ...measured, algorithm, objective, gap, optimal, lowerBound: Number(lowerBound) } };
}
