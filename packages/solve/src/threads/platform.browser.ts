import type { Reply, Thread, ThreadListener } from "./messages.js";

export const cores: number = globalThis.navigator?.hardwareConcurrency ?? 1;

export function startThread({ onReply, onFailure }: ThreadListener): Thread {
  const worker = new Worker(new URL("./worker.browser.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    onFailure(event.message ?? "its script did not load");
  };
  return { post: (round) => worker.postMessage(round), stop: () => worker.terminate() };
}
