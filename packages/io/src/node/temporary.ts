import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const unfinished = new Set<string>();

/** Lends an empty file, and removes it however the task or the process ends, short of being killed outright. */
export async function withTemporaryBeside(target: string, task: (path: string) => Promise<void>): Promise<void> {
  const path = join(dirname(target), `.tcover-${crypto.randomUUID()}.tmp`);
  if (unfinished.add(path).size === 1) listen("prependListener");
  try {
    // At once, so that no signal is handled between its making and our knowing of it.
    writeFileSync(path, "", { flag: "wx" });
    await task(path);
  } finally {
    unfinished.delete(path);
    if (unfinished.size === 0) listen("removeListener");
    rmSync(path, { force: true });
  }
}

function listen(change: "prependListener" | "removeListener"): void {
  const emitter: NodeJS.EventEmitter = process;
  emitter[change]("exit", removeAll);
  for (const signal of SIGNALS) emitter[change](signal, onSignal);
}

function removeAll(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** A program that handles the signal itself goes on writing, or exits. Any other ends as it would have without us. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  listen("removeListener");
  process.kill(process.pid, signal);
}
