import { OptionError, type SolverOptions, type Timeline } from "@tc/model";
import { quote, requireCertifiable, requireCount, resolveSettings, type Settings } from "@tc/model/internal";
import { cores } from "@tc/threads/internal";

export interface SolveOptions extends SolverOptions {
  /** Stop once the span is proven to be within this fraction of the optimum; 0 by default. */
  gap?: number;
  /** One thread bounds and the others search; 1 needs no worker. By default 2, or with a time limit up to 8 cores. */
  threads?: number;
  /** A cover to start from. The result is never worse. */
  start?: Timeline;
  /** Return the proof of the lower bound too. Only for the total span with one interval a vertex. */
  certificate?: boolean;
}

/** The options, checked and complete. */
export interface Plan extends Settings {
  readonly gap: number;
  readonly threads: number;
  readonly certificate: boolean;
  /** The window-clique bound holds only for the total span with one interval a vertex. */
  readonly hasBound: boolean;
}

const MAX_THREADS = 256;

export function resolveOptions(options: SolveOptions): { settings: Settings; plan: Plan } {
  const settings = resolveSettings("auto", options, { severalIntervals: true, objectives: ["sum", "max"] });
  // Without a time limit the result must not depend on the machine, so neither may the default.
  const isTimed = (options.timeLimit ?? Infinity) !== Infinity;
  const { gap = 0, threads = isTimed ? Math.min(cores, 8) : 2, certificate = false } = options;
  if (typeof gap !== "number" || !(gap >= 0 && gap <= 1)) {
    throw new OptionError(`gap must be a fraction from 0 to 1, such as 0.01 for 1%, not ${quote(gap)}.`);
  }
  requireCount("threads", threads);
  if (threads > MAX_THREADS) throw new OptionError(`threads must be at most ${MAX_THREADS}, not ${threads}.`);
  const hasBound = settings.objective === "sum" && settings.intervalsPerVertex === 1;
  if (certificate) requireCertifiable(settings);
  return { settings, plan: { ...settings, gap, threads, certificate, hasBound } };
}
