import { ReadError } from "@tc/io";
import type { Progress } from "@tc/model";
import type { Input } from "../input.js";
import { faultyRow } from "./faulty-row.js";
import type { Failure, FromWorker, TaskName, ToWorker } from "./messages.js";
import { TASKS } from "./tasks.js";

const controller = new AbortController();

function send(message: FromWorker<TaskName>): void {
  postMessage(message);
}

async function failureOf(error: unknown, request: object): Promise<Failure> {
  if (error instanceof ReadError) {
    const { message, option, layout } = error;
    return { message, option, layout, row: await faultyRow(error, (request as { input?: Input }).input?.files ?? []) };
  }
  return { message: error instanceof Error ? error.message : String(error) };
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data === "stop") return controller.abort();
  const controls = { signal: controller.signal, onProgress: (progress: Progress): void => send({ progress }) };
  try {
    send({ answer: await TASKS[data.name](data.request as never, controls) });
  } catch (error) {
    send({ failure: await failureOf(error, data.request) });
  }
});
