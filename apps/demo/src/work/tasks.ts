import { events, explain } from "@tc/events";
import {
  certificateJson,
  describeReading,
  eventsCsv,
  explanationCsv,
  matchVertices,
  type ReadOptions,
  type ReadReport,
  readTemporalGraph,
  readVertexTable,
  resultCsv,
  resultGexf,
  resultJson,
  type VertexInfos,
  type VertexMatch,
} from "@tc/io";
import { type Progress, type Solution, TemporalGraph, type TemporalGraphData } from "@tc/model";
import { type PageOptions, plotPage, plotTimeline } from "@tc/plot";
import { algorithmNamed, type RunOptions } from "@tc/registry";

export interface Controls {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type Settings = Pick<
  RunOptions,
  "objective" | "intervalsPerVertex" | "intervalCost" | "timeLimit" | "effort" | "gap"
> & { algorithm: string };

export interface Solved {
  readonly solution: Solution;
  readonly seconds: number;
  /** As a file already, since a large one is slow to hand to the page as objects. */
  readonly certificate?: Blob;
}

export type Format = "events" | "explained" | "json" | "csv" | "gexf" | "svg" | "html";

/** All the work that could hold the page up. Requests and answers are plain data, which a worker can carry. */
export const TASKS = {
  async read(request: {
    content: Blob;
    options: ReadOptions;
  }): Promise<{ graph: TemporalGraphData; report: ReadReport; vertices: VertexInfos; sentences: string[] }> {
    const { graph, report, vertices } = await readTemporalGraph(request.content, request.options);
    return { graph: graph.toData(), report, vertices, sentences: describeReading(report) };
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
    const { algorithm, ...settings } = request.settings;
    const start = performance.now();
    const { certificate, ...solution } = await algorithmNamed(algorithm).run(new TemporalGraph(request.graph), {
      ...settings,
      ...controls,
      certificate: request.certificate,
    });
    const seconds = (performance.now() - start) / 1000;
    return { solution, seconds, certificate: certificate && new Blob([...certificateJson(certificate)]) };
  },

  async write(request: {
    graph: TemporalGraphData;
    solution: Solution;
    format: Format;
    options: PageOptions;
  }): Promise<{ file: Blob; notes: string[] }> {
    const { solution, options } = request;
    const notes: string[] = [];
    const graph = new TemporalGraph(request.graph);
    const writers: Record<Format, () => Iterable<string>> = {
      events: () => eventsCsv(events(graph, solution, { vertices: options.vertices })),
      explained: () => explanationCsv(graph, explain(graph, solution)),
      json: () => resultJson(solution),
      csv: () => resultCsv(solution),
      gexf: () => resultGexf(graph, solution, { onNote: (note) => notes.push(note) }),
      svg: () => [plotTimeline(graph, solution, options)],
      html: () => [plotPage(graph, solution, options)],
    };
    return { file: new Blob([...writers[request.format]()]), notes };
  },
};
