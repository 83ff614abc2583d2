import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Spawn } from "./thread.js";

export const cores: number = availableParallelism();

/** What the user can do where no worker starts. */
export const REMEDY: string = "Under Node's permission model, workers need --allow-worker.";

export const spawn: Spawn = (script, onMessage, onError) => {
  const source = `"use strict"; const port = require("node:worker_threads").parentPort; ${script}`;
  // The caller's flags, such as --input-type, need not suit a worker.
  const worker = new Worker(source, { eval: true, execArgv: [] });
  worker.on("message", onMessage);
  worker.on("error", (error) => onError(error.message));
  worker.on("exit", (code) => onError(`exit code ${code}`));
  return { post: (request) => worker.postMessage(request), stop: () => void worker.terminate() };
};
