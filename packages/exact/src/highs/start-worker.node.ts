import { Worker } from "node:worker_threads";
import type { JobWorker, Reply } from "./job.js";

export function startWorker(onReply: (reply: Reply) => void): JobWorker {
  // The caller's flags, such as --input-type, may not suit a worker.
  const worker = new Worker(new URL("./worker.node.js", import.meta.url), { execArgv: [] });
  worker.on("message", onReply);
  worker.on("error", (error) => onReply({ failure: error.message }));
  worker.on("exit", (code) => onReply({ failure: `its worker exited with code ${code}` }));
  return { send: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
}
