import { startWorker } from "#start-worker";
import type { Job, JobWorker, Listener, Reply } from "./job.js";
import { runJob } from "./run-job.js";

/** A longer delay would make a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** In milliseconds. A timer may fire this much before the clock says that the time is up. */
const TIMER_GRAIN = 2;

/** Runs jobs one after another. highs overruns its own time limit, so only a worker, which can be ended, is on time. */
export class Session {
  private worker: JobWorker | undefined;
  private onReply: ((reply: Reply) => void) | undefined;

  constructor(
    private readonly inWorker: boolean,
    private readonly signal?: AbortSignal,
  ) {}

  /** Resolves when the job ends or is stopped: to the reason, if highs failed. Rejects only if the listener throws. */
  run(job: Job, listener: Listener): Promise<string | undefined> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const end = (failure?: string, isIdle = false): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        this.onReply = undefined;
        if (!isIdle) this.close();
        resolve(failure);
      };
      const stop = (): void => end();
      const delay = 1000 * job.seconds + TIMER_GRAIN;
      const timer = this.inWorker && delay <= LONGEST_TIMER ? setTimeout(stop, delay) : undefined;
      if (this.inWorker) signal?.addEventListener("abort", stop);

      this.onReply = (reply) => {
        if ("failure" in reply) return end(reply.failure, reply.failure === undefined);
        try {
          listener(reply.found);
        } catch (error) {
          reject(error);
          end();
        }
      };
      if (!this.inWorker) return void runJob(job, (reply) => this.onReply?.(reply));
      try {
        this.worker ??= this.start();
        this.worker.send(job);
      } catch (error) {
        end(`its worker did not start (${String(error)})`);
      }
    });
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): JobWorker {
    // The last words of an ended worker must not reach the next job.
    const worker: JobWorker = startWorker((reply) => this.worker === worker && this.onReply?.(reply));
    return worker;
  }
}
