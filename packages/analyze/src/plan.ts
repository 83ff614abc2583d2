import { OptionError } from "@tc/model";
import { quote, requireCount } from "@tc/model/algorithm";
import type { Algorithm, RunOptions } from "./algorithms/algorithm.js";
import { algorithms } from "./algorithms/algorithms.js";
import { eventSettings } from "./event-settings.js";
import { intervalCostOf } from "./interval-cost.js";
import type { Log } from "./log.js";
import { ANALYZE_OPTIONS, knownOptions } from "./option-names.js";
import type { AnalyzeOptions } from "./options.js";

/** An algorithm, and options that it serves, as far as can be known before the log is read. */
export interface Plan {
  readonly algorithm: Algorithm;
  readonly options: AnalyzeOptions;
}

export function planOf(given: AnalyzeOptions): Plan {
  const algorithm = algorithmOf(given?.algorithm ?? "auto");
  const names = [...ANALYZE_OPTIONS, ...Object.keys(algorithm.ownOptions)];
  const known = knownOptions(given, names, `the algorithm ${algorithm.name}`);
  const { defaults = "events", objective, intervals } = known;
  if (defaults !== "events" && defaults !== "solve") {
    throw new OptionError(`defaults must be "events" or "solve", not ${quote(defaults)}.`);
  }
  if (intervals !== undefined && intervals !== Infinity) requireCount("intervals", intervals);
  const isPriced = defaults === "events" && algorithm.serves.intervalCost && objective !== "max";
  const records = defaults === "events" || (known.text ?? known.weight) !== undefined;
  const options = { intervalCost: isPriced ? "auto" : 0, records, ...known };
  const early = {
    intervalCost: intervalCostOf(options.intervalCost),
    start: options.start === undefined ? undefined : new Map(),
  };
  const refusal = algorithm.refusal(undefined, { ...asGiven({ algorithm, options }), ...early });
  if (refusal !== undefined) throw new OptionError(refusal);
  return { algorithm, options };
}

/** The solver's options for this log. `onNote` hears of those that it will not heed. */
export function runOptionsOf(plan: Plan, log: Log, onNote: (note: string) => void): RunOptions {
  const { algorithm, options } = plan;
  const { defaults = "events", intervalCost = 0, timeLimit, gap, effort } = options;
  // The bound that gives an algorithm its certificate makes random choices too.
  const heeded = [...algorithm.heeds, options.certificate && !algorithm.options.includes("certificate") && "seed"];
  for (const name of ["seed", "threads", "effort"] as const) {
    if (name in options && !heeded.includes(name)) onNote(`The option ${name} has no effect on ${algorithm.name}.`);
  }
  if (effort !== undefined && (timeLimit ?? Infinity) < Infinity)
    onNote("The option effort has no effect with a time limit.");
  const canBeQuick = algorithm.heeds.includes("effort") && algorithm.options.includes("gap");
  const isQuick = canBeQuick && defaults === "events" && (timeLimit ?? gap ?? effort) === undefined;
  return {
    ...asGiven(plan),
    ...(isQuick && eventSettings(log.graph)),
    intervalCost: intervalCostOf(intervalCost, log.clock, onNote),
  };
}

function asGiven({ algorithm, options }: Plan): RunOptions {
  const { intervals, objective, timeLimit, gap, effort, threads, seed, certificate, literal, derandomize } = options;
  return {
    ...{
      intervalsPerVertex: intervals,
      objective,
      timeLimit,
      gap,
      effort,
      threads,
      seed,
      certificate,
      literal,
      derandomize,
    },
    ...Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(algorithm.ownOptions, name))),
  };
}

function algorithmOf(algorithm: string | Algorithm): Algorithm {
  if (typeof algorithm === "object" && typeof algorithm.run === "function" && algorithm.ownOptions) return algorithm;
  const found = algorithms.find(({ name }) => name === algorithm);
  if (found !== undefined) return found;
  const names = algorithms.map(({ name }) => name).join(", ");
  const fault = typeof algorithm === "string" ? `There is no algorithm ${quote(algorithm)}` : "This is no algorithm";
  throw new OptionError(`${fault}. Choose one of ${names}, or pass what defineAlgorithm gives for any other.`);
}
