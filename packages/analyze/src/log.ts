import type { NamedBlob, ReadOptions, ReadReport, ReadResult, Source, TimeStyle, VertexInfos } from "@tc/io";
import type { GraphInput, Records, TemporalGraph } from "@tc/model";

/** A log that has been read. Every call takes one as its input, so it need be read only once. */
export interface Log {
  readonly graph: TemporalGraph;
  /** Which records gave which interactions, for `recordAt` of `@tc/model`; absent where they were not kept. */
  readonly records?: Records;
  /** Labels and groups, by id. */
  readonly vertices: VertexInfos;
  /** What its pictures are titled. */
  readonly name?: string;
  /** How a file was read; absent for a graph or an array. */
  readonly report?: ReadReport;
  /** What its times mean, for `@tc/plot`. */
  readonly clock: TimeStyle & Pick<ReadOptions, "timeZone">;
  /** The options that also bear on how its saved results are read. */
  readonly spelling: Pick<ReadOptions, "timeZone" | "dateOrder" | "decimalMark" | "split">;
}

/** A graphology graph, a list of `[u, v, time]`, a file's contents, a list of Files, or a log that has been read. */
export type LogInput = GraphInput | Source | ArrayBuffer | readonly NamedBlob[] | Log | ReadResult;
