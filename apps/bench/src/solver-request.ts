import { certificateJson, resultJson } from "@tc/io";
import { readTemporalGraphFile, writeOutput } from "@tc/io/node";
import type { Progress, Solution } from "@tc/model";
import { algorithmNamed, type RunOptions } from "@tc/registry";
import { peakBytes, timed } from "./measure.js";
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
  const { graph } = await readTemporalGraphFile(log.path, { columns: log.columns });
  const history: Progress[] = [];
  const onProgress = (progress: Progress): void => {
    if (progress.span < Infinity) history.push(progress);
  };
  const { value: result, seconds } = await timed(() =>
    algorithmNamed(algorithm).run(graph, { ...options, onProgress }),
  );
  const { timeline, certificate, intervalsPerVertex, ...rest } = result;
  await writeOutput(paths.result, resultJson(result));
  if (options.certificate && certificate !== undefined)
    await writeOutput(paths.certificate, certificateJson(certificate));
  await writeOutput(paths.figures, [
    JSON.stringify({ ...rest, seconds, history, peakBytes: peakBytes() } satisfies Figures),
  ]);
}
