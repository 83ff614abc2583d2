import { yieldToEvents } from "@tc/model/algorithm";
import { type Failure, REMEDY, startThread, type Thread } from "@tc/threads/internal";
import { WORKER_SCRIPT } from "#worker-script";
import { roundHandler } from "./job-runner.js";
import type { Job, Reply, Round } from "./messages.js";

/**
 * Runs one job, in a worker or on the calling thread, with the same replies either way.
 * If a worker cannot start, the job moves to the calling thread. If it dies later, the job ends.
 */
export class Agent {
  isDone = false;
  rounds = 0;
  private isStopped = false;
  private thread: Thread<Round> | undefined;
  private handleHere: ((round: Round) => Reply) | undefined;
  private failure: Failure | undefined;
  private wake: (reply?: Reply) => void = () => {};

  constructor(
    readonly job: Job,
    inWorker: boolean,
    private readonly note: (sentence: string) => void,
  ) {
    if (inWorker) this.startWorker();
    else this.handleHere = roundHandler();
  }

  async run(request: Round): Promise<Reply> {
    const round = this.rounds++ === 0 ? { ...request, job: this.job } : request;
    let reply = this.handleHere === undefined ? await this.runInWorker(round) : undefined;
    if (reply === undefined && this.handleHere !== undefined) {
      await yieldToEvents();
      if (!this.isStopped) reply = this.handleHere(round);
    }
    // A portfolio that has failed is over, and nothing may reach its caller afterwards.
    if (this.isStopped) reply = undefined;
    this.isDone = reply?.isDone ?? true;
    return reply ?? { isDone: true };
  }

  /** Ends the job for good, even in the middle of a round. */
  stop(): void {
    this.isStopped = true;
    this.wake();
    this.thread?.stop();
  }

  private startWorker(): void {
    this.thread = startThread<Round, Reply>(WORKER_SCRIPT, {
      onReply: (reply) => this.wake(reply),
      onFailure: (failure) => {
        this.failure = failure;
        this.wake();
      },
    });
  }

  private async runInWorker(round: Round): Promise<Reply | undefined> {
    const reply = await new Promise<Reply | undefined>((resolve) => {
      this.wake = resolve;
      if (this.failure === undefined && !this.isStopped) this.thread?.post(round);
      else resolve(undefined);
    });
    if (reply !== undefined || this.failure === undefined) return reply;
    const [worker, { reason, hadStarted }] = [`A worker for the ${this.job.kind}`, this.failure];
    if (round.job === undefined) {
      this.note(`${worker} died (${reason}). What it had reported is kept.`);
    } else {
      const outcome = `(${reason}), so that ran on the calling thread.`;
      this.note(hadStarted ? `${worker} died ${outcome}` : `${worker} did not start ${outcome} ${REMEDY}`);
      this.handleHere = roundHandler();
    }
    return undefined;
  }
}
