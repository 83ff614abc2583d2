import { printable } from "@tc/model/internal";

const CHUNK_LENGTH = 1 << 16;

/** Gathers many small texts into few chunks of a size that writes well. */
export function* inChunks(texts: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

/** A JSON object whose last field is a long list, with one element on each line. */
export function* jsonWithList(head: object, key: string, elements: Iterable<unknown>): Generator<string> {
  yield "{\n";
  for (const [name, value] of Object.entries(head)) {
    if (value !== undefined) yield `  ${safeJson(name)}: ${safeJson(value)},\n`;
  }
  yield `  "${key}": [`;
  let separator = "";
  for (const element of elements) {
    yield `${separator}\n    ${safeJson(element)}`;
    separator = ",";
  }
  yield separator === "" ? "]\n}\n" : "\n  ]\n}\n";
}

/** `JSON.stringify` lets through some characters that a terminal obeys. */
function safeJson(value: unknown): string {
  return printable(JSON.stringify(value));
}
