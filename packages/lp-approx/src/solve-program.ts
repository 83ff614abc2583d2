import { OptionError, SolverError, TcoverError, type TemporalGraph } from "@tc/model";
import { type Clock, quote, yieldToEvents } from "@tc/model/algorithm";
import { connectedComponents } from "@tc/preprocess";
import { type CheckedAnswer, checkAnswer } from "./check-answer.js";
import { glpkSolver } from "./glpk-solver.js";
import type { CoveringProgram, LpSolver } from "./lp-solver.js";
import { programOf, type Variables, variablesOf } from "./program.js";

export interface ProgramOptions {
  /** Called once for each connected component; `glpkSolver` by default. */
  lpSolver?: LpSolver;
  /** Solves the ILP instead of its relaxation. */
  integer?: boolean;
}

export interface SolvedProgram {
  /** In the order of `variablesOf`. */
  readonly values: Float64Array;
  /** The paper's objective. For the relaxation, its OPT_f. */
  readonly value: number;
  /** What the relaxation proves about the span of any cover, in ticks. */
  readonly lowerBound: bigint;
}

/** Solves the program of Fig. 2, component by component. */
export async function solveProgram(graph: TemporalGraph, run: Clock, options: ProgramOptions): Promise<SolvedProgram> {
  const { offsets, ticks } = variablesOf(graph);
  const values = new Float64Array(ticks.length);
  let [value, lowerBound] = [0, 0n];
  for (const part of connectedComponents(graph)) {
    if (part.size === 0) continue;
    const variables = variablesOf(part);
    const answer = await ask(programOf(part, variables), run, options);
    for (const [v, key] of part.keys.entries()) {
      values.set(answer.values.subarray(variables.offsets[v], variables.offsets[v + 1]), offsets[graph.indexOf(key)]);
    }
    value += Math.max(0, answer.total - part.order);
    // An interval that holds x of its vertex's times spans x − 1 gaps between them.
    const gaps = answer.provenTotal - part.order;
    if (gaps > 0) lowerBound += BigInt(gaps) * BigInt(leastGap(variables));
  }
  return { values, value, lowerBound };
}

/** Refuses an `lpSolver` option that cannot be called. */
export function requireSolver({ lpSolver = glpkSolver }: ProgramOptions): LpSolver {
  if (typeof lpSolver !== "function") throw new OptionError(`lpSolver must be a function, not ${quote(lpSolver)}.`);
  return lpSolver;
}

async function ask(program: CoveringProgram, run: Clock, options: ProgramOptions): Promise<CheckedAnswer> {
  const { integer = false } = options;
  await yieldToEvents();
  if (run.interruption === "aborted") throw new SolverError("Stopped before the LP was solved, so there is no cover.");
  if (run.interruption === "time-limit") {
    throw new SolverError(`The LP was not solved within the time limit of ${run.timeLimit} s. Raise the limit.`);
  }
  try {
    return checkAnswer(program, await requireSolver(options)(program, { integer, timeLimit: run.remaining }), integer);
  } catch (cause) {
    if (cause instanceof TcoverError) throw cause;
    throw new SolverError(`The LP solver failed on a program of ${program.rows} rows: ${cause}`, { cause });
  }
}

/** The least distance between two times of one vertex. */
function leastGap({ offsets, ticks }: Variables): number {
  let least = Infinity;
  for (let v = 0; v + 1 < offsets.length; v++) {
    for (let j = offsets[v] + 1; j < offsets[v + 1]; j++) least = Math.min(least, ticks[j] - ticks[j - 1]);
  }
  return least;
}
