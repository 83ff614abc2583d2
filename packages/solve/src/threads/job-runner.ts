import { Ascent } from "@tc/bound/internal";
import { Clock, Problem } from "@tc/model/algorithm";
import { advanceUntil, fractionDone, now, proofOf } from "@tc/model/internal";
import { firstCover, Searcher } from "@tc/search/internal";
import type { Job, Reply, Round } from "./messages.js";

/** How far into its job the bound gives hints. They get better as its weights converge. */
const HINTS_AT = [0.25, 0.45, 0.6, 0.72, 0.82, 0.9, 0.95];

/** Does the rounds of one job, on whichever thread it is made. */
export class JobRunner {
  private readonly task: Searcher | Ascent;
  private hintedAt = 0;
  private sentRevision: number | undefined;

  constructor(private readonly job: Job) {
    const options = { ...job, problem: new Problem(job.problem) };
    if (job.kind === "bound") this.task = new Ascent(job.index, options);
    else {
      const clock = new Clock({ timeLimit: job.endsAt - now() });
      this.task = new Searcher(
        job.index,
        job.isRough ? firstCover(job.index, options.problem, clock) : job.cover,
        options,
      );
    }
  }

  /** Takes a round's news. */
  begin({ cover, hint }: Round): void {
    const { task } = this;
    if (cover !== undefined && task instanceof Ascent) task.useCover(cover);
    if (hint !== undefined && task instanceof Searcher) task.consider(hint);
  }

  /** Works towards a fraction of the job for some seconds, and says whether there is more to do for that. */
  advance(until: number, seconds: number): boolean {
    advanceUntil(this.task, this.job, until, seconds);
    return !this.task.isSettled && fractionDone(this.task, this.job) < until;
  }

  end({ collect }: Round): Reply {
    const { task, job } = this;
    const fraction = fractionDone(task, job);
    const isDone = task.isSettled || fraction >= 1;
    if (task instanceof Ascent) {
      const proof = collect ? proofOf(job.index, task.rows(), job.problem) : undefined;
      const isHintDue = HINTS_AT.some((at) => this.hintedAt < at && at <= fraction);
      this.hintedAt = fraction;
      return {
        isDone,
        estimate: task.estimate,
        bound: task.bound,
        proof,
        hint: isHintDue ? task.suggestion : undefined,
      };
    }
    if (collect) task.finish();
    const isNews = task.revision !== this.sentRevision;
    this.sentRevision = task.revision;
    return { isDone, cover: isNews ? task.cover() : undefined };
  }
}
