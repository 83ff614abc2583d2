import { Ascent, provenTicks } from "@tc/bound/internal";
import { Problem } from "@tc/model/algorithm";
import { Searcher } from "@tc/search/internal";
import { type Job, now, type Reply, type Round } from "./messages.js";

/** How far into its job the bound gives hints. They get better as its weights converge. */
const HINTS_AT = [0.25, 0.45, 0.6, 0.72, 0.82, 0.9, 0.95];

/** Does the rounds of one job, on whichever thread it is made. */
class JobRunner {
  private readonly task: Searcher | Ascent;
  private hintedAt = 0;
  private sentRevision: number | undefined;

  constructor(private readonly job: Job) {
    const options = { ...job, problem: new Problem(job.problem) };
    this.task = job.kind === "search" ? new Searcher(job.index, job.cover, options) : new Ascent(job.index, options);
  }

  run({ until, seconds, cover, hint, collect }: Round): Reply {
    const { task } = this;
    if (cover !== undefined && task instanceof Ascent) task.useCover(cover);
    if (hint !== undefined && task instanceof Searcher) task.consider(hint);
    const pauseAt = now() + seconds;
    while (!task.isSettled && this.fraction < until && now() < pauseAt) task.advance(this.fraction);
    const isDone = task.isSettled || this.fraction >= 1;

    if (task instanceof Ascent) {
      const rows = collect ? task.rows() : undefined;
      const proof = rows && { rows, ticks: provenTicks(this.job.index, rows) };
      return { isDone, estimate: task.bound, proof, hint: this.isHintDue() ? task.suggestion() : undefined };
    }
    if (collect) task.finish();
    const isNews = task.revision !== this.sentRevision;
    this.sentRevision = task.revision;
    return { isDone, cover: isNews ? task.cover() : undefined };
  }

  private isHintDue(): boolean {
    const { fraction, hintedAt } = this;
    this.hintedAt = fraction;
    return HINTS_AT.some((at) => hintedAt < at && at <= fraction);
  }

  private get fraction(): number {
    const { work, startsAt, endsAt } = this.job;
    const time = now();
    return time >= endsAt ? 1 : Math.max(this.task.work / work, (time - startsAt) / (endsAt - startsAt));
  }
}

/** What answers the rounds that reach one thread. */
export function roundHandler(): (round: Round) => Reply {
  let runner: JobRunner;
  return (round) => {
    if (round.job !== undefined) runner = new JobRunner(round.job);
    return runner.run(round);
  };
}
