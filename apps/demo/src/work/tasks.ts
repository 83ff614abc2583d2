import { type Analysis, type AnalyzeOptions, analysisOf, analyze, type Format, type Log, readLog } from "@tc/analyze";
import { describeReading, ReadError } from "@tc/io";
import { type Progress, type Solution, TemporalGraph, type TemporalGraphData } from "@tc/model";
import { algorithmNamed } from "@tc/registry";
import type { Input } from "../input.js";
import { type Settings, valueOfSolution } from "../solving/settings.js";
import { checkLabels, labelsAmong } from "./labels.js";

export type Controls = Pick<AnalyzeOptions, "signal" | "onProgress">;

/** A solver's answer. */
export interface Run {
  readonly solution: Solution;
  readonly seconds: number;
  readonly history: readonly Progress[];
  /** As a file already, since a large one is slow to hand to the page as objects. */
  readonly certificate?: Blob;
}

/** A log with its stories. */
export interface Told {
  /** Without its records, which stay in the worker. */
  readonly log: Omit<Log, "graph" | "records"> & { graph: TemporalGraphData };
  /** How it was read. */
  readonly sentences: readonly string[];
  /** The table of labels that was used, which may be one of the input's files. */
  readonly labels?: File;
  readonly run: Run;
  readonly view: Uint8Array;
}

/**
 * All the work that could hold the page up. Requests and answers are plain data, which a worker can carry. A task keeps
 * nothing, and reads the files again where it needs their records.
 */
export const TASKS = {
  /** With `run`, only the labels are new, and nothing is solved again. */
  async tell(
    { input, price = "auto", run }: { input: Input; price?: number | string; run?: Run },
    controls: Controls = {},
  ): Promise<Told> {
    const { log, labels } = await read(input);
    if (run && labels) await checkLabels(labels, log.graph.keys);
    const analysis = run ? undefined : await analyze(log, { intervalCost: price, certificate: true, ...controls });
    const own = run ?? (await runOf(analysis as Analysis));
    const { graph, records, ...rest } = log;
    return {
      log: { ...rest, graph: graph.toData() },
      sentences: log.report ? describeReading(log.report) : [],
      labels,
      run: own,
      view: await (analysis ?? (await analysisOf(log, own.solution))).view(),
    };
  },

  /** Whether a file is a table of a log's vertices, and so no log of its own. */
  async isLabels({ file, keys }: { file: File; keys: readonly string[] }): Promise<boolean> {
    return (await labelsAmong([file], keys)) !== undefined;
  },

  async solve(
    request: { graph: TemporalGraphData; settings: Settings; certificate: boolean },
    controls: Controls = {},
  ): Promise<Run> {
    const { settings, certificate } = request;
    const options = { ...settings, algorithm: algorithmNamed(settings.algorithm), certificate };
    return runOf(await analyze(new TemporalGraph(request.graph), { defaults: "solve", ...options, ...controls }));
  },

  async draw({ log, solution }: { log: Told["log"]; solution: Solution }): Promise<Uint8Array> {
    return (await analysisOf({ ...log, graph: new TemporalGraph(log.graph) }, solution, { records: false })).view(
      "timeline",
    );
  },

  async write({
    input,
    run,
    format,
  }: {
    input: Input;
    run: Run;
    format: Format;
  }): Promise<{ file: Blob; notes: string[] }> {
    const notes: string[] = [];
    const options = { history: run.history, onNote: (note: string) => notes.push(note) };
    const { chunks } = await analysisOf((await read(input)).log, run.solution, options);
    return { file: new Blob([...(await chunks(format))]), notes };
  },
};

async function read({ name, files, options, labels: given }: Input): Promise<{ log: Log; labels?: File }> {
  const isOne = files.length === 1 && !files[0].name.includes("/");
  const log = await readLog(isOne ? files[0] : files, { ...options, name });
  // Any stray text reads as an empty log, which must not take the place of one that is open.
  if (log.report && log.graph.size === 0) {
    throw new ReadError(`it has no interactions. ${describeReading(log.report).join(" ")}`, log.report);
  }
  const { member, files: used = [member] } = log.report ?? {};
  const spare = isOne
    ? []
    : files.filter((file) => !used.some((path) => path !== undefined && file.name.endsWith(path)));
  const labels = given ?? (await labelsAmong(spare, log.graph.keys));
  return { log: labels ? await readLog(log, { vertices: labels }) : log, labels };
}

async function runOf({ solution: { certificate, ...solution }, seconds, history, chunks }: Analysis): Promise<Run> {
  const { lowerBound, gap } = solution;
  const last = { elapsed: seconds, span: valueOfSolution(solution), lowerBound, gap };
  return {
    solution,
    seconds,
    history: [...history, last],
    certificate: certificate && new Blob([...(await chunks("certificate.json"))]),
  };
}
