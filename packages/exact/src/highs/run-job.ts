import { Problem } from "@tc/model/algorithm";
import type { Highs } from "highs";
import type { Job, Listener, Reply } from "./job.js";
import { JobBudget } from "./job-budget.js";
import { leastReach } from "./least-reach.js";
import { LeastSpan } from "./least-span.js";
import { loadHighs } from "./load-highs.js";

let loading: Promise<Highs> | undefined;

/** Does a job on this thread, which it blocks. The last reply says whether it failed. */
export async function runJob(
  job: Job,
  compiled: WebAssembly.Module,
  reply: (reply: Reply) => void,
  signal?: AbortSignal,
): Promise<void> {
  const listener: Listener = (found) => reply({ found });
  const budget = new JobBudget(job, signal);
  let failure: string | undefined;
  try {
    loading ??= loadHighs(compiled);
    const highs = await loading;
    if (!new Problem(job.problem).isAdditive && job.cover !== undefined)
      leastReach(highs, job, job.cover, budget, listener);
    else new LeastSpan(highs, job, budget, listener).solve();
  } catch (error) {
    // An instance that has aborted, as it does when out of memory, cannot be used again.
    loading = undefined;
    failure = error instanceof Error ? error.message : String(error);
  }
  reply({ failure, workLeft: budget.work });
}
