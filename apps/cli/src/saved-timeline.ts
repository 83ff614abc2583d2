import { printable, type SavedResult } from "@tc/io";
import type { TemporalGraph } from "@tc/model";
import { type Asked, checkResult } from "./check-result.js";
import type { Drawing } from "./pictures.js";
import { note } from "./terminal.js";

/** A saved result, to show. A faulty timeline is worth seeing too: its faults are noted, and its claims left out. */
export function savedTimeline(
  graph: TemporalGraph,
  saved: SavedResult,
  name: string,
  asked?: Asked,
): Drawing["result"] {
  const { faults, objective, intervalsPerVertex, intervalCost, exact } = checkResult(graph, saved, asked);
  note(faults.map((fault) => printable(`${name}: ${fault}`)));
  const measured = { timeline: saved.timeline, intervalsPerVertex, intervalCost, exact };
  const { algorithm, gap, optimal, lowerBound } = saved.claims;
  // A result without a price bounds the span, which says nothing of its cost at one.
  const isOtherProblem = intervalCost !== undefined && saved.claims.intervalCost === undefined;
  if (faults.length > 0 || lowerBound === undefined || isOtherProblem) return measured;
  return { ...measured, algorithm, objective, gap, optimal, lowerBound: Number(lowerBound) };
}
