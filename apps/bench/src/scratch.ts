import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeOutput } from "@tc/io/node";
import type { Log } from "./networks.js";

/** Lends a job an empty folder, and removes it afterwards. */
export async function inScratchFolder<T>(job: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "tcover-bench-"));
  try {
    return await job(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Lends a job a generated table as a file. */
export function withLog<T>(text: Iterable<string>, job: (log: Log) => Promise<T>): Promise<T> {
  return inScratchFolder(async (folder) => {
    const path = join(folder, "log.csv");
    await writeOutput(path, text);
    return job({ path });
  });
}
