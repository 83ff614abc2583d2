import { messageOf, type Reading } from "../reading/reading.js";
import { countLines } from "./encoding.js";

const NEEDS_QUOTES = /[\d.]{16}|\d[eE][+-]?\d{3}|NaN|Infinity/;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** An object or an array from JSON, or the attributes of an edge. */
export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Why a text is not JSON, and how many lines into it. */
export class JsonFault {
  constructor(
    readonly cause: string,
    readonly lines: number,
  ) {}
}

/**
 * Like `JSON.parse`, but a number that a double would round arrives as its text, Python's NaN and Infinity are allowed,
 * and a fault is returned.
 */
export function parseJson(written: string): unknown {
  const text = NEEDS_QUOTES.test(written) ? withLongNumbersQuoted(written) : written;
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? text.length - text.trimStart().length);
    const cause = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "");
    return new JsonFault(`this is not valid JSON (${cause})`, countLines(text.slice(0, position)));
  }
}

/** The same, but a fault refuses the file. The text begins on `line`. */
export function requireJson(text: string, reading: Reading, line = 1, value = parseJson(text)): unknown {
  if (value instanceof JsonFault) throw reading.error(`${value.cause}.`, { line: line + value.lines });
  return value;
}

function withLongNumbersQuoted(text: string): string {
  const token = /"|NaN|-?Infinity|-?\d[\d.eE+-]*/g;
  const parts: string[] = [];
  let copied = 0;
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, token.lastIndex);
    else if (found.endsWith("N") || found.endsWith("y") || (NEEDS_QUOTES.test(found) && isRounded(found))) {
      parts.push(text.slice(copied, match.index), found === "NaN" ? "null" : `"${found}"`);
      copied = token.lastIndex;
    }
  }
  return parts.join("") + text.slice(copied);
}

function isRounded(text: string): boolean {
  return NUMBER.test(text) && (String(Number(text)) !== text || Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER);
}

function endOfString(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}
