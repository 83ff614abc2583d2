import { Clock, yieldToEvents } from "@tc/model/algorithm";
import { type Failure, REMEDY, startThread, type Thread } from "@tc/threads/internal";
import { TUNING } from "../tuning.js";
import { compileHighs } from "./compile-highs.js";
import type { Job, Listener, Reply, Request } from "./job.js";
import { runJob } from "./run-job.js";

/** A longer delay would make a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** In milliseconds. A timer may fire this much before the clock says that the time is up. */
const TIMER_GRAIN = 2;

type Task = Omit<Job, "work">;

/**
 * Runs jobs one after another. highs overruns its own time limit, so only a worker, which can be ended, is on time.
 * If no worker starts, the jobs move to the calling thread.
 */
export class Session {
  /** For the user, once the jobs have moved. */
  note: string | undefined;
  private worker: Thread<Request> | undefined;
  private onReply: ((reply: Reply) => void) | undefined;

  constructor(
    private inWorker: boolean,
    private readonly signal?: AbortSignal,
    /** The counted work that all later jobs share. */
    public workLeft = Infinity,
  ) {}

  /** Resolves when the job ends or is stopped: to the reason, if highs failed. Rejects only if the listener throws. */
  async run(task: Task, listener: Listener): Promise<string | undefined> {
    const clock = new Clock({ timeLimit: task.seconds, signal: this.signal });
    if (this.note === undefined) {
      const failure = await this.runOnce(task, listener);
      if (this.note === undefined) return failure;
    }
    return this.runInTurns(task, listener, clock);
  }

  close(): void {
    this.worker?.stop();
    this.worker = undefined;
  }

  /**
   * No abort can arrive while highs blocks this thread. So a job that only an abort might end starts again from its best
   * cover, for twice as long each time, and events run in between.
   */
  private async runInTurns(task: Task, listener: Listener, clock: Clock): Promise<string | undefined> {
    let { cover } = task;
    let turn = this.signal !== undefined && this.workLeft === Infinity ? TUNING.firstTurn : Infinity;
    for (; clock.interruption === undefined; turn *= 2) {
      // highs keeps its own clock, which may run a little ahead of ours.
      const cutShortFrom = clock.elapsed + 0.95 * turn;
      const failure = await this.runOnce({ ...task, cover, seconds: Math.min(turn, clock.remaining) }, (found) => {
        cover = found.cover ?? cover;
        listener(found);
      });
      if (failure !== undefined || clock.elapsed < cutShortFrom) return failure;
      // The first yield may come back before timers and signals have had their turn.
      await yieldToEvents().then(yieldToEvents);
    }
    return undefined;
  }

  private runOnce(task: Task, listener: Listener): Promise<string | undefined> {
    const { signal, inWorker } = this;
    const clock = new Clock({ timeLimit: task.seconds });
    // On this thread, highs must be told to stop, since it cannot be ended.
    const ended = new AbortController();
    return new Promise((resolve, reject) => {
      const end = (failure?: string, isIdle = false): void => {
        if (ended.signal.aborted) return;
        ended.abort();
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        this.onReply = undefined;
        if (!isIdle) this.close();
        resolve(failure);
      };
      const stop = (): void => end();
      const delay = 1000 * task.seconds + TIMER_GRAIN;
      const timer = delay <= LONGEST_TIMER ? setTimeout(stop, delay) : undefined;
      signal?.addEventListener("abort", stop);

      const onReply = (reply: Reply): void => {
        if ("failure" in reply) {
          this.workLeft = reply.workLeft ?? this.workLeft;
          end(reply.failure, reply.failure === undefined);
        } else if (!ended.signal.aborted) {
          try {
            listener(reply.found);
          } catch (error) {
            reject(error);
            end();
          }
        }
      };
      this.onReply = onReply;
      const begin = async (): Promise<void> => {
        const [compiled] = await Promise.all([compileHighs(), inWorker && this.startWorker(ended.signal)]);
        if (ended.signal.aborted) return;
        const job = { ...task, seconds: clock.remaining, work: this.workLeft };
        if (inWorker) this.worker?.post({ job, compiled });
        else await runJob(job, compiled, onReply, ended.signal);
      };
      begin().catch((error: unknown) => end(`it did not load (${String(error)})`));
    });
  }

  private async startWorker(ended: AbortSignal): Promise<void> {
    const { WORKER_SCRIPT } = await import("#worker-script");
    if (ended.aborted) return;
    const onFailure = ({ reason, hadStarted }: Failure): void => {
      if (!hadStarted) {
        this.inWorker = false;
        this.note = `A worker for highs did not start (${reason}), so highs ran on the calling thread, where it may stop late. ${REMEDY}`;
      }
      this.close();
      this.onReply?.({ failure: `its worker died (${reason})` });
    };
    this.worker ??= startThread<Request, Reply>(WORKER_SCRIPT, {
      onReply: (reply) => this.onReply?.(reply),
      onFailure,
    });
  }
}
