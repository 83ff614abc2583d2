import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "@tc/registry";
import { timed } from "./measure.js";
import type { Log } from "./networks.js";
import { serveInNewProcess } from "./new-process.js";
import { inScratchFolder } from "./scratch.js";
import type { Figures, SolverRequest } from "./solver-request.js";

export interface Measured extends Figures {
  options: RunOptions;
  /** What was minimised: the cost at a price, and otherwise the span. */
  value: number;
  /** From the start of the process to its exit. */
  wholeSeconds: number;
}

/** Solves in a new process, since no user has a warm one. */
export function solveAfresh(log: Log, algorithm: string, options: RunOptions): Promise<Measured> {
  return solveAndInspect(log, algorithm, options, async (measured) => measured);
}

/** The same, for a caller that reads the files which the process wrote. They last until `inspect` returns. */
export function solveAndInspect<T>(
  log: Log,
  algorithm: string,
  options: RunOptions,
  inspect: (measured: Measured, paths: SolverRequest["paths"]) => Promise<T>,
): Promise<T> {
  return inScratchFolder(async (folder) => {
    const [result, certificate, figures] = ["result", "certificate", "figures"].map((name) =>
      join(folder, `${name}.json`),
    );
    const request: SolverRequest = { log, algorithm, options, paths: { result, certificate, figures } };
    const { seconds: wholeSeconds } = await timed(() => serveInNewProcess(request));
    const found: Figures = JSON.parse(readFileSync(figures, "utf8"));
    return inspect({ ...found, options, value: found.cost ?? found.span, wholeSeconds }, request.paths);
  });
}
