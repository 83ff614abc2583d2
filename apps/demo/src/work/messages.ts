import type { Layout, ReadOptions } from "@tc/io";
import type { Progress } from "@tc/model";
import type { TASKS } from "./tasks.js";

export type TaskName = keyof typeof TASKS;
export type Request<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type Answer<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** An error as plain data. All but the message come from reading. */
export interface Failure {
  readonly message: string;
  readonly option?: keyof ReadOptions;
  readonly layout?: Layout;
  /** The line at fault, as the file has it. */
  readonly row?: { line: number; text: string };
}

export type Ending<Name extends TaskName> = { answer: Answer<Name> } | { failure: Failure };
export type ToWorker = { name: TaskName; request: Request<TaskName> } | "stop";
export type FromWorker<Name extends TaskName> = Ending<Name> | { progress: Progress };
