import { type AnalyzeOptions, analysisOf, analyze, type Format, type Log, readLog } from "@tc/analyze";
import {
  describeReading,
  matchVertices,
  type ReadOptions,
  readVertexTable,
  type VertexInfos,
  type VertexMatch,
} from "@tc/io";
import { type Progress, type Solution, TemporalGraph, type TemporalGraphData } from "@tc/model";
import { algorithmNamed } from "@tc/registry";

export type Controls = Pick<AnalyzeOptions, "signal" | "onProgress">;

export type Settings = Pick<
  AnalyzeOptions,
  "defaults" | "objective" | "intervalsPerVertex" | "intervalCost" | "timeLimit"
> & { algorithm: string };

/** A log as a worker can carry it. */
export type LogData = Omit<Log, "graph"> & { graph: TemporalGraphData };

export interface Solved {
  readonly solution: Solution;
  readonly seconds: number;
  /** As a file already, since a large one is slow to hand to the page as objects. */
  readonly certificate?: Blob;
}

/** All the work that could hold the page up. Requests and answers are plain data, which a worker can carry. */
export const TASKS = {
  async read({
    content,
    options,
  }: {
    content: Blob;
    options: ReadOptions;
  }): Promise<LogData & { sentences: string[] }> {
    const log = await readLog(content, { ...options, records: false });
    return { ...log, graph: log.graph.toData(), sentences: log.report ? describeReading(log.report) : [] };
  },

  async label({
    table,
    keys,
    vertices,
  }: {
    table: File;
    keys: readonly string[];
    vertices: VertexInfos;
  }): Promise<VertexMatch> {
    return matchVertices({ keys }, await readVertexTable(table, { name: table.name, graph: { keys } }), vertices);
  },

  async solve(
    request: { graph: TemporalGraphData; settings: Settings; certificate: boolean },
    controls: Controls = {},
  ): Promise<Solved> {
    const { settings } = request;
    const options = { ...settings, algorithm: algorithmNamed(settings.algorithm), certificate: request.certificate };
    const analysis = await analyze(new TemporalGraph(request.graph), { defaults: "solve", ...options, ...controls });
    const { certificate, ...solution } = analysis.solution;
    const file = certificate && new Blob([...(await analysis.chunks("certificate.json"))]);
    return { solution, seconds: analysis.seconds, certificate: file };
  },

  async write(request: {
    log: LogData;
    solution: Solution;
    history: readonly Progress[];
    format: Format;
  }): Promise<{ file: Blob; notes: string[] }> {
    const { log, solution, history, format } = request;
    const notes: string[] = [];
    const options = { history, onNote: (note: string) => notes.push(note) };
    const { chunks } = await analysisOf({ ...log, graph: new TemporalGraph(log.graph) }, solution, {
      ...options,
      records: false,
    });
    return { file: new Blob([...(await chunks(format))]), notes };
  },
};
