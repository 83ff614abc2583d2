import type { JobWorker, Reply } from "./job.js";

export function startWorker(onReply: (reply: Reply) => void): JobWorker {
  const worker = new Worker(new URL("./worker.browser.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onReply({ failure: event.message || "its worker did not start" });
  };
  return { send: (job) => worker.postMessage(job), terminate: () => worker.terminate() };
}
