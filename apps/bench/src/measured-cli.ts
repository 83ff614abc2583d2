// The CLI, unchanged, in a process that writes its peak memory in bytes to descriptor 3. That includes its workers.
import "@tc/cli/dist/main.js";
import { existsSync, readFileSync, writeSync } from "node:fs";

const STATUS = "/proc/self/status";

process.on("exit", () => {
  // On Linux, maxRSS starts from the peak of the parent process.
  const ownPeak = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
  writeSync(3, String(1024 * Number(ownPeak ?? process.resourceUsage().maxRSS)));
});
