import { type Failure, startThread, type Thread } from "@tc/threads/internal";
import { WORKER_SCRIPT } from "#worker-script";
import type { Reply, Round } from "./messages.js";

/** A worker that answers one round at a time. */
export class RoundWorker {
  /** Why it answers no more, if it failed. */
  failure: Failure | undefined;
  hasReplied = false;
  private readonly thread: Thread<Round>;
  private isStopped = false;
  private wake: (reply?: Reply) => void = () => {};

  constructor() {
    this.thread = startThread<Round, Reply>(WORKER_SCRIPT, {
      onReply: (reply) => {
        this.hasReplied = true;
        this.wake(reply);
      },
      onFailure: (failure) => {
        this.failure = failure;
        this.wake();
      },
    });
  }

  /** Resolves to nothing if the worker fails or is stopped. */
  run(round: Round): Promise<Reply | undefined> {
    return new Promise((resolve) => {
      this.wake = resolve;
      if (this.failure === undefined && !this.isStopped) this.thread.post(round);
      else resolve(undefined);
    });
  }

  stop(): void {
    this.isStopped = true;
    this.wake();
    this.thread.stop();
  }
}

/** The workers of one call. They take a while to start, so that can begin before there is a job for them. */
export class Workers {
  private readonly all: RoundWorker[] = [];

  /** The first few, which start now unless they have. */
  first(count: number): RoundWorker[] {
    while (this.all.length < count) this.all.push(new RoundWorker());
    return this.all.slice(0, count);
  }

  stopSilent(): void {
    for (const worker of this.all) if (!worker.hasReplied) worker.stop();
  }

  stop(): void {
    for (const worker of this.all) worker.stop();
  }
}
