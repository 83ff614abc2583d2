import { formatCount } from "@tc/model/internal";
import type { Words } from "@tc/stories/internal";
import { spellBytes } from "./limits.js";
import { checkOptions, type ReadOptions } from "./options.js";
import { type ErrorDetails, ReadError } from "./read-error.js";
import type { Layout, RowCounts } from "./report.js";

/** What every stage of one reading shares: the options, and what has been found so far. */
export class Reading {
  readonly layout: Layout;
  readonly counts: Required<RowCounts> = {
    rows: 0,
    invalid: 0,
    otherLines: 0,
    repeated: 0,
    selfLoops: 0,
    droppedSelfLoops: 0,
    outOfRange: 0,
    lasting: 0,
    tooFewNames: 0,
  };
  /** The number of the last record that was met. Unlike `counts.rows`, it counts rows as pandas does. */
  records = 0;
  /** Loaded only for `extract: "words"`, since the lists of stop words are long. */
  Words: typeof Words | undefined;
  /** How much JSON or XML has been decoded. */
  characters = 0;
  /** One note for each topic, so that a million rows with the same quirk give one sentence. */
  readonly notes = new Map<string, string>();
  /** What is left of the `member` option for the archives further in. */
  wantedMember: string | undefined;
  /** How much of a table is looked over before any of it is read. Most files fit whole. */
  previewBytes = 16 << 20;
  /** In the table at hand, a quote is a character like any other. */
  isUnquoted = false;
  /** It only looks whether one of several files is a log. */
  isTrial = false;
  /** Is told when a file's fields are known, and the declaration of its export if it has one. */
  onLayout: ((known: object | undefined) => void) | undefined;

  constructor(readonly options: ReadOptions) {
    checkOptions(options);
    this.wantedMember = options.member === undefined ? undefined : String(options.member);
    const { name = "input" } = options;
    this.layout = { name, format: "table", packing: [], encoding: "utf-8", columns: [], preview: [] };
  }

  note(topic: string, sentence: string): void {
    if (!this.notes.has(topic)) this.notes.set(topic, sentence);
  }

  error(cause: string, details?: ErrorDetails): ReadError {
    return new ReadError(cause, this.layout, details);
  }

  /** Refuses more of something than its limit allows. */
  limitCount(count: number, limit: number, things: string, line?: number): void {
    if (count <= limit) return;
    throw this.error(`the file has more than the limit of ${formatCount(limit)} ${things}.`, { line });
  }

  /** The same for a size. `excess` begins the sentence, as `the row is longer` does. */
  limitBytes(bytes: number, limit: number, excess: string, line?: number, fix?: string): void {
    if (bytes <= limit) return;
    throw this.error(`${excess} than the limit of ${spellBytes(limit)}.${fix ? ` ${fix}.` : ""}`, { line });
  }

  /** Comes between two blocks of a file. */
  pause(): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(this.counts.rows);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
