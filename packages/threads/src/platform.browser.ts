import type { Spawn } from "./thread.js";

export const cores: number = globalThis.navigator?.hardwareConcurrency ?? 1;

/** What the user can do where no worker starts. */
export const REMEDY: string = "Under a Content Security Policy, workers need worker-src to allow blob:.";

export const spawn: Spawn = (script, onMessage, onError) => {
  const url = URL.createObjectURL(new Blob(['"use strict"; const port = self; ', script], { type: "text/javascript" }));
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }): void => onMessage(data);
    worker.onerror = (event): void => {
      event.preventDefault();
      onError(event.message || "its script was refused");
    };
    const stop = (): void => {
      worker.terminate();
      URL.revokeObjectURL(url);
    };
    return { post: (request) => worker.postMessage(request), stop };
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
};
