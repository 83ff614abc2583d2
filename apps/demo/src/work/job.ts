import type { Progress } from "@tc/model";
import type { Ending, FromWorker, Request, TaskName, ToWorker } from "./messages.js";

/** One task in a worker of its own, so that ending it at any moment loses nothing else. */
export class Job<Name extends TaskName> {
  /** Undefined once cancelled. */
  readonly ending: Promise<Ending<Name> | undefined>;
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private end: (ending?: Ending<Name>) => void = () => {};

  constructor(name: Name, request: Request<Name>, onProgress?: (progress: Progress) => void) {
    this.ending = new Promise((resolve) => {
      this.end = (ending) => {
        this.worker.onmessage = null;
        this.worker.terminate();
        resolve(ending);
      };
    });
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker<Name>>) => {
      if ("progress" in data) onProgress?.(data.progress);
      else this.end(data);
    };
    this.worker.onerror = ({ message = "its script did not load" }) =>
      this.end({ failure: { message: `The background worker failed: ${message}. Reload the page, and try again.` } });
    this.worker.postMessage({ name, request } satisfies ToWorker);
  }

  /** Asks the solver for its best so far. */
  stop(): void {
    this.worker.postMessage("stop" satisfies ToWorker);
  }

  cancel(): void {
    this.end();
  }
}
