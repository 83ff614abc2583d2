import type { SavedResult } from "@tc/io";
import type { Progress, Solution } from "@tc/model";
import type { PlottedResult } from "@tc/plot";
import { type Analysis, analysisFrom, noting } from "./analysis.js";
import { checkDisplayOptions } from "./formats.js";
import type { Log, LogInput } from "./log.js";
import { DISPLAY_OPTIONS, knownOptions, LOG_OPTIONS, PROBLEM_OPTIONS } from "./option-names.js";
import type { DisplayOptions, LogOptions, ProblemOptions } from "./options.js";
import { logOf } from "./read-log.js";
import { type ResultInput, savedResultOf } from "./saved-result.js";
import { askedOf, checkResult } from "./verify/check-result.js";

/** `intervals` and `intervalCost` say what a CSV result cannot. */
interface Options extends LogOptions, ProblemOptions, DisplayOptions {
  /** What the solver reported, for the page's chart. */
  history?: readonly Progress[];
}

/**
 * Describes a result that is at hand, and solves nothing, as `tcover events FILE RESULT` and `tcover plot` do. A faulty
 * timeline is worth seeing too: its faults are listed, and its claims left out.
 */
export async function analysisOf(
  input: LogInput,
  result: ResultInput,
  given: Options = {},
): Promise<Analysis<PlottedResult>> {
  const options = knownOptions(
    given,
    [...LOG_OPTIONS, ...PROBLEM_OPTIONS, ...DISPLAY_OPTIONS, "history"],
    "analysisOf",
  );
  await checkDisplayOptions(options);
  const notes: string[] = [];
  const onNote = noting(notes, options.onNote);
  const log = await logOf(input, { ...options, onNote });
  const { solution, faults } = checked(log, await savedResultOf(result, log, "result"), { ...options, onNote });
  const isWhole = faults.length === 0 && isSolution(result) && result.intervalCost === solution.intervalCost;
  const { history = [] } = options;
  return analysisFrom(log, { solution: isWhole ? result : solution, faults, notes, history, seconds: 0 }, options);
}

function checked(log: Log, saved: SavedResult, options: Options): { solution: PlottedResult; faults: string[] } {
  const { faults, objective, intervalsPerVertex, intervalCost, exact } = checkResult(
    log.graph,
    saved,
    askedOf(options, log),
  );
  const measured = { timeline: saved.timeline, intervalsPerVertex, intervalCost, exact };
  const { algorithm, gap, optimal, lowerBound } = saved.claims;
  // A result without a price bounds the span, which says nothing of its cost at one.
  const isOtherProblem = intervalCost !== undefined && saved.claims.intervalCost === undefined;
  if (faults.length > 0 || lowerBound === undefined || isOtherProblem) return { solution: measured, faults };
  return { solution: { ...measured, algorithm, objective, gap, optimal, lowerBound: Number(lowerBound) }, faults };
}

function isSolution(result: ResultInput): result is Solution {
  return typeof result === "object" && "exact" in result && result.timeline instanceof Map;
}
