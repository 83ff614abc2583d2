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
    /** The counted work that all later jobs share. */
    public workLeft = Infinity,
  ) {}

  /** Resolves when the job ends or is stopped: to the reason, if highs failed. Rejects only if the listener throws. */
  run(request: Omit<Job, "work">, listener: Listener): Promise<string | undefined> {
    const job = { ...request, work: this.workLeft };
    const { signal } = this;
    // On this thread, highs must be told to stop, since it cannot be ended.
    const ended = new AbortController();
    return new Promise((resolve, reject) => {
      const end = (failure?: string, isIdle = false): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        this.onReply = undefined;
        if (!isIdle) this.close();
        resolve(failure);
      };
      const stop = (): void => (this.inWorker ? end() : ended.abort());
      const delay = 1000 * job.seconds + TIMER_GRAIN;
      const timer = this.inWorker && delay <= LONGEST_TIMER ? setTimeout(stop, delay) : undefined;
      signal?.addEventListener("abort", stop);

      this.onReply = (reply) => {
        if ("failure" in reply) {
          this.workLeft = reply.workLeft ?? this.workLeft;
          return end(reply.failure, reply.failure === undefined);
        }
        try {
          listener(reply.found);
        } catch (error) {
          reject(error);
          ended.abort();
          end();
        }
      };
      if (!this.inWorker) return void runJob(job, (reply) => this.onReply?.(reply), ended.signal);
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
