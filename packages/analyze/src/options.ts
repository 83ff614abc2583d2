import type { EventOptions, VertexOptions } from "@tc/events";
import type { ReadOptions, Source } from "@tc/io";
import type { RecordOptions } from "@tc/model";
import type { ClockOptions, PlotOptions } from "@tc/plot";
import type { Algorithm, RunOptions } from "./algorithms/algorithm.js";
import type { Log } from "./log.js";
import type { ANY_FORM_OPTIONS, FILE_OPTIONS } from "./option-names.js";
import type { ResultInput } from "./saved-result.js";
import type { StoryFilter } from "./teller.js";

/** How to read a log. An option that its form cannot serve is refused. */
export interface LogOptions
  extends Pick<ReadOptions, (typeof FILE_OPTIONS | typeof ANY_FORM_OPTIONS)[number]>,
    RecordOptions,
    Omit<VertexOptions, "vertices">,
    Pick<ClockOptions, "unixTime"> {
  /** False saves the memory of the records, and so gives no stories. That is the default under `defaults: "solve"`. */
  records?: boolean;
  /** Labels and groups: a Map by id, or a table's contents. Where the log is given by its path, text is a path too. */
  vertices?: VertexOptions["vertices"] | Source;
  /** For a file: a Map from each spelling to the name that it stands for, or likewise a table of the two. */
  aliases?: ReadOptions["aliases"] | Source;
  /** Rejects the call while the log is read. After that, a solver that has a timeline returns its best. */
  signal?: AbortSignal;
  /** Hears now and then how many rows of a file have been read. */
  onRead?: (rows: number) => void;
  /** Hears at once what was assumed about an option, or that one has no effect. */
  onNote?: (note: string) => void;
}

export interface ProblemOptions extends Pick<RunOptions, "intervalsPerVertex"> {
  /** The most intervals that a vertex may have. By default 1, or no limit with an interval cost. */
  intervals?: number;
  /** The price of each interval: a number in the log's unit, a duration such as `"30m"`, or `"auto"`. */
  intervalCost?: number | bigint | string;
}

/** `top` chooses among stories and events, and `order` among events. The others filter stories, or shape the pictures. */
export interface DisplayOptions
  extends StoryFilter,
    Pick<EventOptions, "order">,
    Pick<PlotOptions, "title" | "sort" | "maxRows" | "width"> {
  /** The most vertices to draw. */
  rows?: number;
}

/** The options of `tcover stories` and `tcover events`, in camel case. An algorithm's own options go beside them. */
export interface AnalyzeOptions
  extends LogOptions,
    ProblemOptions,
    DisplayOptions,
    Omit<RunOptions, "start" | "getEdgeTime" | "signal" | keyof ProblemOptions> {
  /** A name among `algorithms`, or what `defineAlgorithm` gives; `"auto"` by default. */
  algorithm?: string | Algorithm;
  /** Whose defaults hold: those of `tcover events`, an automatic price and a quick run, or those of `tcover solve`. */
  defaults?: "events" | "solve";
  /** A timeline or a result, perhaps of an earlier log. It is completed to a cover, and the new one is never worse. */
  start?: ResultInput;
  /** Hears the log once it is read, before it is solved. */
  onLog?: (log: Log) => void;
}
