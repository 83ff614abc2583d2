import type { Progress } from "@tc/model";
import type { Ending, FromWorker, Request, TaskName, ToWorker } from "./messages.js";
import workerUrl from "./worker.ts?worker&url";

let script: Promise<string> | undefined;

/** The worker's code is fetched once and kept, so that a page that has opened goes on working offline. */
function workerScript(): Promise<string> {
  script ??= fetch(workerUrl).then(async (response) => {
    if (!response.ok) throw new Error(`status ${response.status}`);
    return URL.createObjectURL(new Blob([await response.blob()], { type: "text/javascript" }));
  });
  return script;
}

/** One task in a worker of its own, so that ending it at any moment loses nothing else. */
export class Job<Name extends TaskName> {
  /** Undefined once cancelled. */
  readonly ending: Promise<Ending<Name> | undefined>;
  private readonly worker: Promise<Worker | undefined>;
  private resolve: (ending?: Ending<Name>) => void = () => {};

  constructor(name: Name, request: Request<Name>, onProgress?: (progress: Progress) => void) {
    this.ending = new Promise((resolve) => {
      this.resolve = resolve;
    });
    const fail = ({ message }: Error): undefined => {
      script = undefined;
      this.end({
        failure: { message: `A part of this page did not load (${message}). Check the connection, and try again.` },
      });
    };
    const start = (url: string): Worker => {
      const worker = new Worker(url, { type: "module" });
      worker.onmessage = ({ data }: MessageEvent<FromWorker<Name>>) =>
        "progress" in data ? onProgress?.(data.progress) : this.end(data);
      worker.onerror = ({ message }) => this.end({ failure: { message: `The background worker failed: ${message}.` } });
      worker.postMessage({ name, request } satisfies ToWorker);
      return worker;
    };
    this.worker = workerScript().then(start, fail);
  }

  /** Asks the solver for its best so far. */
  stop(): void {
    this.worker.then((worker) => worker?.postMessage("stop" satisfies ToWorker));
  }

  cancel(): void {
    this.end();
  }

  private end(ending?: Ending<Name>): void {
    this.worker.then((worker) => worker?.terminate());
    this.resolve(ending);
  }
}
