import {
  type NamedBlob,
  type ParseResultOptions,
  parseResult,
  type ReadOptions,
  type ReadResult,
  readAliases,
  readTemporalGraph,
  readVertexTable,
  type SavedResult,
  type Source,
  type VertexTable,
  type VertexTableOptions,
} from "@tc/io";
import { InputError } from "@tc/model";
import { quote } from "@tc/model/algorithm";

/** What reads files. Those of Node take text for a path. */
export interface Readers {
  log(source: Source | readonly NamedBlob[], options: ReadOptions): Promise<ReadResult>;
  vertices(source: Source, options: VertexTableOptions): Promise<VertexTable>;
  aliases(source: Source, options: VertexTableOptions): Promise<ReadonlyMap<string, string>>;
  result(source: Source, options: ParseResultOptions): Promise<SavedResult>;
}

export const FROM_CONTENTS: Readers = {
  log: (source, options) => readTemporalGraph(notAPath(source), options),
  vertices: (source, options) => readVertexTable(notAPath(source), options),
  aliases: (source, options) => readAliases(notAPath(source), options),
  result: (source, options) => parseResult(notAPath(source), options),
};

/** A file's contents as `@tc/io` reads them; undefined for anything else. */
export function contentsOf(input: unknown): Source | undefined {
  if (typeof input === "string") return input;
  if (typeof input !== "object" || input === null) return undefined;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  const isSource =
    ArrayBuffer.isView(input) || [Symbol.asyncIterator, "getReader", "stream"].some((key) => key in input);
  return isSource ? (input as Source) : undefined;
}

/** The files of a log that is in several; undefined for anything else, such as a list of interactions. */
export function filesOf(input: unknown): readonly NamedBlob[] | undefined {
  return Array.isArray(input) && input.length > 0 && input.every((each) => each instanceof Blob)
    ? (input as NamedBlob[])
    : undefined;
}

function notAPath<Given>(source: Given): Given {
  if (typeof source !== "string" || !/^[^\n,;\t{<]*\.[a-z]+$/i.test(source)) return source;
  throw new InputError(
    `${quote(source)} looks like a path, but text is taken as a file's contents. For paths, use @tc/analyze/node.`,
  );
}
