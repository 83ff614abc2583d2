import { analyzeFile } from "@tc/analyze/node";
import { writeOutput } from "@tc/io/node";
import type { Progress, Solution } from "@tc/model";
import { algorithmNamed, type RunOptions } from "@tc/registry";
import { peakBytes } from "./measure.js";
import type { Log } from "./networks.js";

export interface SolverRequest {
  log: Log;
  algorithm: string;
  options: RunOptions;
  /** Where to write each of these. */
  paths: { result: string; certificate: string; figures: string };
}

export interface Figures extends Omit<Solution, "timeline" | "intervalsPerVertex"> {
  /** The solver's own, from the end of reading to the result. */
  seconds: number;
  /** Of the whole process, with its workers. */
  peakBytes: number;
  /** When the solver reported each cover. */
  history: Progress[];
}

/** One solve as the command line does it: read, solve, write. */
export async function serve({ log, algorithm, options, paths }: SolverRequest): Promise<void> {
  const asked = { ...options, columns: log.columns, algorithm: algorithmNamed(algorithm) };
  const { solution, seconds, history: reports, save } = await analyzeFile(log.path, { ...asked, defaults: "solve" });
  const history = reports.filter(({ span }) => span < Infinity);
  const { timeline, certificate, intervalsPerVertex, ...rest } = solution;
  await save(paths.result, { format: "result.json" });
  if (options.certificate && certificate !== undefined) await save(paths.certificate, { format: "certificate.json" });
  await writeOutput(paths.figures, [
    JSON.stringify({ ...rest, seconds, history, peakBytes: peakBytes() } satisfies Figures),
  ]);
}
