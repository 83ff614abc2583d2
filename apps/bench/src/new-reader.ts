import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { ReadOptions } from "@tc/io";

/** What one reading takes in a process of its own. */
export function readInNewProcess(path: string, options: ReadOptions): { seconds: number; bytes: number } {
  const script = fileURLToPath(new URL("reader-process.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, path, JSON.stringify(options)], { encoding: "utf8" }));
}
