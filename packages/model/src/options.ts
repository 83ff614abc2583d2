import type { GraphOptions } from "./compile.js";
import { OptionError } from "./errors.js";
import { quote } from "./text.js";

/** What to minimise: the total span, or the longest interval. */
export type Objective = "sum" | "max";

/** The state of a run, in the caller's units. */
export interface Progress {
  /** Seconds since the call. */
  elapsed: number;
  /** The objective of the best cover so far; Infinity while there is none. */
  span: number;
  lowerBound: number;
  gap: number;
}

/** The options that mean the same to every solver. */
export interface SolverOptions extends GraphOptions {
  /** 1 by default. */
  seed?: number;
  /** In seconds. Without one, a solver stops on counted work or at a proof, so its result is reproducible. */
  timeLimit?: number;
  /** Stops the solver. One that has a cover by then returns its best. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** 1 by default. */
  intervalsPerVertex?: number;
  /** `"sum"` by default. */
  objective?: Objective;
}

/** What an algorithm can be asked for, beyond one interval a vertex and the total span. */
export interface Abilities {
  severalIntervals?: boolean;
  /** The first is its default. */
  objectives?: readonly Objective[];
}

/** The problem that a solver was asked, with the defaults filled in. */
export interface Settings {
  readonly algorithm: string;
  readonly objective: Objective;
  readonly intervalsPerVertex: number;
  readonly seed: number;
}

/** Checks the common options, and refuses by name what the algorithm cannot serve. */
export function resolveSettings(algorithm: string, options: SolverOptions, abilities: Abilities = {}): Settings {
  const { severalIntervals = false, objectives = ["sum"] } = abilities;
  const { seed = 1, intervalsPerVertex = 1, objective = objectives[0], timeLimit = Infinity } = options;
  if (!Number.isSafeInteger(seed)) throw new OptionError(`seed must be a whole number, not ${quote(seed)}.`);
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw new OptionError(`timeLimit must be a number of seconds, 0 or more, not ${quote(timeLimit)}.`);
  }
  requireCount("intervalsPerVertex", intervalsPerVertex);
  if (objective !== "sum" && objective !== "max") {
    throw new OptionError(`objective must be "sum" or "max", not ${quote(objective)}.`);
  }
  if (intervalsPerVertex > 1 && !severalIntervals) {
    throw new OptionError(
      `${algorithm} gives each vertex one interval, not ${intervalsPerVertex}. Use auto for several.`,
    );
  }
  if (!objectives.includes(objective)) {
    throw new OptionError(`${algorithm} does not serve the objective "${objective}". Use auto for it.`);
  }
  return { algorithm, objective, intervalsPerVertex, seed };
}

/** Refuses a certificate for a problem that none can bound. */
export function requireCertifiable({ objective, intervalsPerVertex }: Settings): void {
  if (objective !== "sum" || intervalsPerVertex > 1) {
    throw new OptionError("A certificate bounds only the total span with one interval a vertex. Ask for none here.");
  }
}

/** Refuses an option that is not a whole number from 1. */
export function requireCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) {
    throw new OptionError(`${name} must be a whole number, 1 or more, not ${quote(value)}.`);
  }
}
