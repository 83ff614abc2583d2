import { ReadError } from "@tc/io";
import type { Progress } from "@tc/model";
import type { Failure, FromWorker, TaskName, ToWorker } from "./messages.js";
import { TASKS } from "./tasks.js";

const controller = new AbortController();

function send(message: FromWorker<TaskName>): void {
  postMessage(message);
}

function failureOf(error: unknown): Failure {
  if (error instanceof ReadError) return { message: error.message, option: error.option, layout: error.layout };
  return { message: error instanceof Error ? error.message : String(error) };
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data === "stop") return controller.abort();
  const controls = { signal: controller.signal, onProgress: (progress: Progress): void => send({ progress }) };
  try {
    send({ answer: await TASKS[data.name](data.request as never, controls) });
  } catch (error) {
    send({ failure: failureOf(error) });
  }
});
