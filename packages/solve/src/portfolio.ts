import { defaultBoundWork, emptyGaps } from "@tc/bound/internal";
import { plainIndex } from "@tc/model/internal";
import { defaultSearchWork } from "@tc/search/internal";
import { Coordinator } from "./coordinator.js";
import type { Incumbent } from "./incumbent.js";
import { Agent } from "./threads/agent.js";
import { type Job, now } from "./threads/messages.js";

export interface PortfolioOptions {
  /** Infinity for none. */
  seconds: number;
  /** End after the default counted work, if the time allows that much. */
  isCounted: boolean;
  /** What is left to do once the objective is proven: shorten the total under "max", or find the certificate's rows. */
  followUp?: "total" | "rows";
}

const ROUND_SECONDS = 0.05;
const ROUND_WORK = 2e7;
/** A job with less than this is over before a worker has started. */
const WORKER_SECONDS = 0.25;
const WORKER_WORK = 5e7;

/** Runs the searches and the bound side by side, in rounds, and gathers what they find. */
export async function runPortfolio(incumbent: Incumbent, options: PortfolioOptions): Promise<void> {
  const jobs = jobsFor(incumbent, options);
  const inWorkers = incumbent.plan.threads > 1 && options.seconds > WORKER_SECONDS && jobs[0].work > WORKER_WORK;
  const agents = jobs.map((job) => new Agent(job, inWorkers, (note) => incumbent.notes.add(note)));
  const isOver = (): boolean => (options.followUp ? incumbent.run.interruption : incumbent.stopReason) !== undefined;
  const coordinator = new Coordinator(incumbent);
  try {
    if (options.seconds === Infinity) {
      // In lockstep, with replies taken in a fixed order, the result does not depend on which thread is faster.
      const rounds = Math.max(4, Math.ceil(jobs[0].work / ROUND_WORK));
      for (let round = 1; round <= rounds && !isOver(); round++) {
        await coordinator.play(
          agents.filter(({ isDone }) => !isDone),
          round / rounds,
          Infinity,
        );
      }
    } else {
      const seconds = Math.min(ROUND_SECONDS, options.seconds / 20);
      const runAlone = async (agent: Agent): Promise<void> => {
        while (!agent.isDone && !isOver()) await coordinator.play([agent], 1, seconds);
        await coordinator.collect([agent]);
      };
      await Promise.all(agents.map(runAlone));
    }
    await coordinator.collect(agents);
  } finally {
    for (const agent of agents) agent.stop();
  }
}

function jobsFor(incumbent: Incumbent, { seconds, isCounted, followUp }: PortfolioOptions): Job[] {
  const { reduction, core, cover, plan, problem, bound, value } = incumbent;
  const { graph, seed } = incumbent.run;
  const { threads, effort } = plan;
  const hasBound = problem.isAdditive && problem.hasOneFreeInterval;
  const startsAt = now();
  const common = {
    index: plainIndex(core),
    cover,
    problem,
    seed,
    startsAt,
    endsAt: startsAt + seconds,
  };
  const searches = followUp === "rows" ? 0 : Math.max(1, threads - (hasBound ? 1 : 0));
  const jobs = Array.from({ length: searches }, (_, stream): Job => {
    const work = isCounted ? effort * defaultSearchWork(core) : Infinity;
    return { ...common, kind: "search", work, stream, isLongestLeast: bound >= value };
  });
  if (hasBound) {
    const work = isCounted ? effort * defaultBoundWork(core) : Infinity;
    jobs.push({ ...common, kind: "bound", work, emptyGaps: emptyGaps(graph, reduction) });
  }
  return jobs;
}
