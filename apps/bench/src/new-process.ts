import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { SolverError } from "@tc/model";
import type { SolverRequest } from "./solver-request.js";

/** Past its limit, a process that has hung is stopped after this long, so that the other tables are still made. */
const PATIENCE_SECONDS = 600;

/** Has a new process serve a request, and waits for its exit. */
export function serveInNewProcess(request: SolverRequest): void {
  const script = fileURLToPath(new URL("solver-process.js", import.meta.url));
  const timeout = Math.ceil(1000 * ((request.options.timeLimit ?? 0) + PATIENCE_SECONDS));
  const child = spawnSync(process.execPath, [script, JSON.stringify(request)], { encoding: "utf8", timeout });
  if (child.status === 0) return;
  const message = child.stderr.trim().replace(/\s+/g, " ");
  throw new SolverError(`${request.algorithm} ended with ${child.status ?? child.signal}. ${message}`);
}
