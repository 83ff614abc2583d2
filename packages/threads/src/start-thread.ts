import { spawn } from "#platform";
import type { Thread, ThreadListener } from "./thread.js";

/** The first message only says that the worker runs. */
const SERVE = `
port.onmessage = ({ data }) => embedded.answer(data, (reply) => port.postMessage(reply));
port.postMessage("started");`;

/**
 * Runs a script in a worker. It must define `embedded.answer(request, reply)`, as scripts/embed.mjs does for a module
 * that exports `answer`. The listener hears nothing before this returns, after a failure, or after `stop`.
 */
export function startThread<Request, Reply>(script: string, listener: ThreadListener<Reply>): Thread<Request> {
  let worker: Thread<unknown> | undefined;
  let hadStarted = false;
  let isOver = false;
  const stop = (): void => {
    isOver = true;
    worker?.stop();
  };
  const onMessage = (message: unknown): void => {
    if (hadStarted && !isOver) listener.onReply(message as Reply);
    hadStarted = true;
  };
  const onError = (reason: string): void => {
    if (isOver) return;
    stop();
    listener.onFailure({ reason, hadStarted });
  };
  try {
    worker = spawn(script + SERVE, onMessage, onError);
  } catch (error) {
    queueMicrotask(() => onError(error instanceof Error ? error.message : String(error)));
  }
  return { post: (request) => worker?.post(request), stop };
}
