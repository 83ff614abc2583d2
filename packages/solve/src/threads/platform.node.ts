import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Thread, ThreadListener } from "./messages.js";

export const cores: number = availableParallelism();

export function startThread({ onReply, onFailure }: ThreadListener): Thread {
  // The parent's flags, such as --input-type, need not suit a worker.
  const worker = new Worker(new URL("./worker.node.js", import.meta.url), { execArgv: [] });
  worker.on("message", onReply);
  worker.on("error", (error) => onFailure(error.message));
  worker.on("exit", (code) => onFailure(`exit code ${code}`));
  return { post: (round) => worker.postMessage(round), stop: () => void worker.terminate() };
}
