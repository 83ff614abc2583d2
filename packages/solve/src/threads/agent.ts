import { yieldToEvents } from "@tc/model/internal";
import { startThread } from "#platform";
import { roundHandler } from "./job-runner.js";
import type { Job, Reply, Round, Thread } from "./messages.js";

/**
 * Runs one job, in a worker or on the calling thread, with the same replies either way.
 * If a worker cannot start, the job moves to the calling thread. If it dies later, the job ends.
 */
export class Agent {
  isDone = false;
  rounds = 0;
  private isStopped = false;
  private thread: Thread | undefined;
  private handleHere: ((round: Round) => Reply) | undefined;
  private failure: string | undefined;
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
    // A race that has failed is over, and nothing may reach its caller afterwards.
    if (this.isStopped) reply = undefined;
    this.isDone = reply?.isDone ?? true;
    return reply ?? { isDone: true };
  }

  /** Ends the job for good, even in the middle of a round. */
  stop(): void {
    this.isStopped = true;
    this.failure ??= "it was stopped";
    this.wake();
    this.thread?.stop();
  }

  private startWorker(): void {
    const onFailure = (reason: string): void => {
      this.failure ??= reason;
      this.wake();
    };
    try {
      this.thread = startThread({ onReply: (reply) => this.wake(reply), onFailure });
    } catch (error) {
      onFailure(error instanceof Error ? error.message : String(error));
    }
  }

  private async runInWorker(round: Round): Promise<Reply | undefined> {
    const reply = await new Promise<Reply | undefined>((resolve) => {
      this.wake = resolve;
      if (this.failure === undefined) this.thread?.post(round);
      else resolve(undefined);
    });
    if (reply !== undefined) return reply;
    if (round.job === undefined) {
      this.note(`A worker for the ${this.job.kind} died (${this.failure}). What it had reported is kept.`);
    } else {
      this.note(`A worker for the ${this.job.kind} did not start (${this.failure}), so that ran on the main thread.`);
      this.handleHere = roundHandler();
    }
    return undefined;
  }
}
