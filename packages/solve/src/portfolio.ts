import { defaultBoundWork, emptyGaps } from "@tc/bound/internal";
import { now, plainIndex } from "@tc/model/internal";
import { defaultSearchWork } from "@tc/search/internal";
import { Coordinator } from "./coordinator.js";
import type { Incumbent } from "./incumbent.js";
import { Agent } from "./threads/agent.js";
import type { Job } from "./threads/messages.js";
import type { Workers } from "./threads/workers.js";
import { TUNING } from "./tuning.js";

export interface PortfolioOptions {
  /** Infinity for none. */
  seconds: number;
  /** End after the default counted work, if the time allows that much. */
  isCounted: boolean;
  /** What is left to do once the objective is proven: shorten the total under "max", or find the certificate's rows. */
  followUp?: "total" | "rows";
  /** There is no first cover yet, so that the bound starts while the searches make one. */
  isRough?: boolean;
}

/** Runs the searches and the bound side by side, in rounds, and gathers what they find. The first job runs here. */
export async function runPortfolio(incumbent: Incumbent, workers: Workers, options: PortfolioOptions): Promise<void> {
  const jobs = jobsFor(incumbent, options);
  const isWorthIt = options.seconds > TUNING.workerSeconds && jobs[0].work > TUNING.workerWork;
  const others = workers.first(isWorthIt ? Math.min(jobs.length, incumbent.plan.threads) - 1 : 0);
  const agents = jobs.map((job, i) => new Agent(job, others[i - 1], (note) => incumbent.notes.add(note)));
  const isOver = (): boolean => (options.followUp ? incumbent.run.interruption : incumbent.stopReason) !== undefined;
  const coordinator = new Coordinator(incumbent, jobs.filter(({ kind }) => kind === "search").length === 1);
  try {
    if (options.seconds === Infinity) {
      // In lockstep, with replies taken in a fixed order, the result does not depend on which thread is faster.
      const rounds = Math.max(4, Math.ceil(jobs[0].work / TUNING.roundWork));
      for (let round = 1; round <= rounds && !isOver(); round++) {
        const busy = agents.filter(({ isDone }) => !isDone);
        await coordinator.play(busy, round / rounds, Infinity);
      }
    } else {
      const { firstRoundSeconds, mostRoundSeconds } = TUNING;
      const runAlone = async (agent: Agent): Promise<void> => {
        while (!agent.isDone && !isOver()) {
          const seconds = Math.max(firstRoundSeconds, Math.min(mostRoundSeconds, (now() - agent.job.startsAt) / 10));
          await coordinator.play([agent], 1, Math.min(seconds, options.seconds / 20));
        }
        // On a large graph, a worker may still be setting up. It has nothing that is worth waiting for.
        if (incumbent.run.interruption !== undefined) workers.stopSilent();
        await coordinator.collect([agent]);
      };
      await Promise.all(agents.map(runAlone));
    }
    await coordinator.collect(agents);
  } finally {
    for (const agent of agents) agent.stop();
  }
}

function jobsFor(incumbent: Incumbent, { seconds, isCounted, followUp, isRough = false }: PortfolioOptions): Job[] {
  const { reduction, core, cover, plan, problem, bound, value } = incumbent;
  const { graph, seed } = incumbent.run;
  const { threads, effort } = plan;
  const startsAt = now();
  const common = { index: plainIndex(core), cover, isRough, problem, seed, startsAt, endsAt: startsAt + seconds };
  const searches = followUp === "rows" ? 0 : Math.max(1, threads - (problem.isAdditive ? 1 : 0));
  const jobs = Array.from({ length: searches }, (_, stream): Job => {
    const work = isCounted ? effort * defaultSearchWork(core) : Infinity;
    return { ...common, kind: "search", work, stream, isLongestLeast: bound >= value };
  });
  if (problem.isAdditive) {
    const work = isCounted ? effort * defaultBoundWork(core) : Infinity;
    jobs.push({ ...common, kind: "bound", work, emptyGaps: emptyGaps(graph, reduction, problem) });
  }
  return jobs;
}
