import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { SolverError } from "@tc/model";

export interface CommandRun {
  stdout: string;
  seconds: number;
  bytes: number;
}

const COMMAND = createRequire(import.meta.url)
  .resolve("@tc/cli/package.json")
  .replace(/package\.json$/, "bin/tcover.js");
/** Loaded before the command. It writes the process's peak memory to a fourth stream. */
const PROBE = `import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
import { peakBytes } from ${JSON.stringify(new URL("../measure.js", import.meta.url))};
if (isMainThread) process.on("exit", () => writeSync(3, String(peakBytes())));`;

/** Runs `tcover` as a user does, in a process of its own. */
export function tcover(command: string, path: string, flags: object = {}): CommandRun {
  const args = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : value === true ? [`--${name}`] : [`--${name}`, String(value)],
  );
  const startedAt = performance.now();
  const { status, signal, output } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(PROBE)}`, COMMAND, command, path, ...args],
    { encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  const [, stdout, stderr, bytes] = output.map(String);
  if (status !== 0) throw new SolverError(`tcover ${command} ended with ${status ?? signal}. ${stderr.trim()}`);
  return { stdout, seconds: (performance.now() - startedAt) / 1000, bytes: Number(bytes) };
}
