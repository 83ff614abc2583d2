import { Clock, yieldToEvents } from "@tc/model/algorithm";
import { now } from "@tc/model/internal";
import { REMEDY } from "@tc/threads/internal";
import { TUNING } from "../tuning.js";
import { JobRunner } from "./job-runner.js";
import type { Job, Reply, Round } from "./messages.js";
import type { RoundWorker } from "./workers.js";

/**
 * Runs one job, in a worker or on the calling thread, with the same replies either way.
 * If a worker cannot start, the job moves to the calling thread. If it dies later, the job ends.
 */
export class Agent {
  isDone = false;
  rounds = 0;
  private isStopped = false;
  private runner: JobRunner | undefined;

  constructor(
    readonly job: Job,
    private worker: RoundWorker | undefined,
    private readonly note: (sentence: string) => void,
  ) {}

  async run(request: Round): Promise<Reply> {
    const round = this.rounds++ === 0 ? { ...request, job: this.job } : request;
    let reply = this.worker && (await this.runInWorker(this.worker, round));
    if (this.worker === undefined) reply = await this.runHere(round);
    // A portfolio that has failed is over, and nothing may reach its caller afterwards.
    if (this.isStopped) reply = undefined;
    this.isDone = reply?.isDone ?? true;
    return reply ?? { isDone: true };
  }

  /** Ends the job for good, even in the middle of a round. */
  stop(): void {
    this.isStopped = true;
  }

  private async runHere(round: Round): Promise<Reply | undefined> {
    const clock = new Clock({ timeLimit: round.seconds });
    await yieldToEvents();
    if (this.isStopped) return undefined;
    // Another job on this thread may have used all the time, and setting one up is slow on a large graph.
    if (this.runner === undefined && now() >= this.job.endsAt) return undefined;
    this.runner ??= new JobRunner(this.job);
    this.runner.begin(round);
    while (this.runner.advance(round.until, TUNING.turnSeconds) && clock.remaining > 0) {
      await yieldToEvents();
      if (this.isStopped) return undefined;
    }
    return this.runner.end(round);
  }

  private async runInWorker(worker: RoundWorker, round: Round): Promise<Reply | undefined> {
    const reply = await worker.run(round);
    if (reply !== undefined || worker.failure === undefined) return reply;
    const [name, { reason, hadStarted }] = [`A worker for the ${this.job.kind}`, worker.failure];
    if (round.job === undefined) {
      this.note(`${name} died (${reason}). What it had reported is kept.`);
    } else {
      const outcome = `(${reason}), so that ran on the calling thread.`;
      this.note(hadStarted ? `${name} died ${outcome}` : `${name} did not start ${outcome} ${REMEDY}`);
      this.worker = undefined;
    }
    return undefined;
  }
}
