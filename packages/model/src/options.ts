import type { GraphOptions } from "./compile.js";
import { type Decimal, parseDecimal, toNumber } from "./decimal.js";
import { OptionError } from "./errors.js";
import { type Objective, Problem, type Serves } from "./problem.js";
import type { TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";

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
  /** The most intervals that a vertex may have. By default 1, or no limit with an interval cost. */
  intervalsPerVertex?: number;
  /** The price of each interval: a span in the caller's units, which may be decimal text, or `"auto"`. 0 by default. */
  intervalCost?: number | bigint | string;
  /** `"sum"` by default. */
  objective?: Objective;
}

/** An option of one algorithm, which checks the range of its value itself. */
export interface OwnOption {
  /** A few words, for the command line's help. */
  readonly summary: string;
  /** A number, any text, or one of some words. Without this, it is a switch. */
  readonly value?: "number" | "text" | readonly string[];
}

/** What an algorithm says of itself, once. Its package exports this alone as `./about`, for lists that load lazily. */
export interface About {
  readonly name: string;
  /** One line, for lists of algorithms. */
  readonly summary: string;
  /** Any other problem is refused. */
  readonly serves?: Serves;
  /** The further options that it acts on. With `"certificate"`, it returns its own when passed `certificate: true`. */
  readonly options?: readonly ("certificate" | "derandomize" | "gap" | "literal")[];
  /** Options that only it has, by their names in camel case. Each is a flag too: `maxDepth` is `--max-depth`. */
  readonly ownOptions?: Readonly<Record<string, OwnOption>>;
  /** Which of these make a difference to it, so that a user can be told of the others; by default only the seed. */
  readonly heeds?: readonly ("effort" | "seed" | "start" | "threads")[];
  /** False if it has no cover to give when it is stopped. */
  readonly anytime?: boolean;
  /** What it needs and this graph lacks, if anything, as in "one interaction per timestamp". */
  readonly requires?: (graph: TemporalGraph) => string | undefined;
}

/** What a solver was asked, in the caller's units, with the defaults filled in. */
export interface Settings {
  readonly algorithm: string;
  readonly objective: Objective;
  readonly intervalsPerVertex: number;
  /** Absent where intervals are free. */
  readonly intervalCost?: Decimal | "auto";
  readonly seed: number;
}

/** Checks the common options, and refuses by name what the algorithm cannot serve. */
export function resolveSettings(algorithm: string, options: SolverOptions, serves: Serves = {}): Settings {
  if (typeof options !== "object" || options === null) {
    throw new OptionError(`The options must be an object, not ${quote(options)}.`);
  }
  const intervalCost = resolvePrice(options.intervalCost);
  const { seed = 1, objective = serves.objectives?.[0] ?? "sum", timeLimit = Infinity } = options;
  const { intervalsPerVertex = intervalCost === undefined ? 1 : Infinity } = options;
  if (!Number.isSafeInteger(seed)) throw new OptionError(`seed must be a whole number, not ${quote(seed)}.`);
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw new OptionError(`timeLimit must be a number of seconds, 0 or more, not ${quote(timeLimit)}.`);
  }
  if (intervalCost === undefined || intervalsPerVertex !== Infinity) {
    requireCount("intervalsPerVertex", intervalsPerVertex);
  }
  if (objective !== "sum" && objective !== "max") {
    throw new OptionError(`objective must be "sum" or "max", not ${quote(objective)}.`);
  }
  const settings = { algorithm, objective, intervalsPerVertex, ...(intervalCost && { intervalCost }), seed };
  const problem = kindOfProblem(settings);
  const refusal = problem.refusal(serves);
  if (!problem.isAdditive && !problem.hasFreeInstants && (refusal === undefined || options.objective === "max")) {
    throw new OptionError(`${algorithm} does not serve the objective "max" with an interval cost. Leave one out.`);
  }
  if (refusal === undefined) return settings;
  const remedy =
    serves.intervalCost === "only" && problem.isAdditive
      ? 'Give it an interval cost, which may be "auto", and no limit on intervals'
      : "Use the algorithm auto for that";
  throw new OptionError(`${algorithm} ${refusal}. ${remedy}.`);
}

/** The problem as far as it is known before the graph is: enough to tell what serves it. */
export function kindOfProblem(settings: Settings): Problem {
  return new Problem({ ...settings, intervalCost: settings.intervalCost === undefined ? 0 : 1 });
}

/** Refuses a certificate for a problem that none can bound. */
export function requireCertifiable(settings: Settings): void {
  if (kindOfProblem(settings).isAdditive) return;
  throw new OptionError(
    `${settings.algorithm} has no certificate for the longest interval, only for a total. Ask for none.`,
  );
}

function resolvePrice(price: unknown): Decimal | "auto" | undefined {
  if (price === undefined || price === "auto") return price;
  let { digits, exponent } = requireSpan("intervalCost", price, ', or "auto"');
  // Trailing zeros would make ticks finer than they need be.
  for (; exponent < 0 && digits % 10n === 0n; exponent++) digits /= 10n;
  if (digits === 0n) return undefined;
  const nearest = toNumber({ digits, exponent });
  if (nearest > 0 && nearest < Infinity) return { digits, exponent };
  throw new OptionError(`intervalCost must be within the range of a double, not ${quote(price)}.`);
}

/** The exact value of a span that the caller gave as a number, a bigint or decimal text. */
export function requireSpan(name: string, span: unknown, orElse = ""): Decimal {
  const exact = ["number", "bigint", "string"].includes(typeof span) ? parseDecimal(String(span)) : undefined;
  if (exact !== undefined && exact.digits >= 0n) return exact;
  throw new OptionError(`${name} must be a finite number, 0 or more${orElse}, not ${quote(span)}.`);
}

/** Refuses an option that is not a whole number from 1. */
export function requireCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) {
    throw new OptionError(`${name} must be a whole number, 1 or more, not ${quote(value)}.`);
  }
}
