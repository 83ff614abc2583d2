import { OptionError, type SolverOptions, type Timeline } from "@tc/model";
import { quote, requireCount } from "@tc/model/algorithm";
import { requireCertifiable, resolveSettings } from "@tc/model/internal";
import { cores } from "@tc/threads/internal";
import { about } from "./about.js";

export interface SolveOptions extends SolverOptions {
  /** Stop once the objective is proven to be within this fraction of the optimum; 0 by default. */
  gap?: number;
  /** One thread bounds and the others search; 1 needs no worker. By default 2, or with a time limit up to 8 cores. */
  threads?: number;
  /** A timeline to start from, perhaps of an earlier log. It is completed to a cover, and the result is never worse. */
  start?: Timeline;
  /** Return the proof of the lower bound too. Not for the longest interval. */
  certificate?: boolean;
  /** Without a time limit, the multiple of the usual counted work to do; 1 by default. */
  effort?: number;
}

/** The pipeline's own options, checked and complete. */
export interface Plan {
  readonly gap: number;
  readonly threads: number;
  readonly certificate: boolean;
  readonly effort: number;
}

const MAX_THREADS = 256;

export function planOf(options: SolveOptions): Plan {
  const settings = resolveSettings(about.name, options, about.serves);
  // Without a time limit the result must not depend on the machine, so neither may the default.
  const isTimed = (options.timeLimit ?? Infinity) !== Infinity;
  const { gap = 0, threads = isTimed ? Math.min(cores, 8) : 2, certificate = false, effort = 1 } = options;
  if (typeof gap !== "number" || !(gap >= 0 && gap <= 1)) {
    throw new OptionError(`gap must be a fraction from 0 to 1, such as 0.01 for 1%, not ${quote(gap)}.`);
  }
  if (typeof effort !== "number" || !(effort > 0 && effort < Infinity)) {
    throw new OptionError(`effort must be a number above 0, such as 0.5 for half the work, not ${quote(effort)}.`);
  }
  requireCount("threads", threads);
  if (threads > MAX_THREADS) throw new OptionError(`threads must be at most ${MAX_THREADS}, not ${threads}.`);
  if (certificate) requireCertifiable(settings);
  return { gap, threads, certificate, effort };
}
