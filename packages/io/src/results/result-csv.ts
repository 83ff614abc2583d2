import { spellTime, type Timeline } from "@tc/model";
import Papa from "papaparse";
import { inChunks } from "./chunks.js";
import { guardName } from "./csv-names.js";

const BATCH_ROWS = 1000;

/** A timeline as `vertex,start,end`, with a row for each interval. A vertex that is never active has empty times. */
export function resultCsv({ timeline }: { readonly timeline: Timeline }): Iterable<string> {
  return inChunks(csvTexts(timeline));
}

function* csvTexts(timeline: Timeline): Generator<string> {
  // Excel reads UTF-8 only after a byte-order mark, which other programs are spared where it makes no difference.
  if ([...timeline.keys()].some((vertex) => /[\u0080-\uffff]/.test(vertex))) yield "\ufeff";
  let rows: string[][] = [["vertex", "start", "end"]];
  const flush = (): string => {
    const text = Papa.unparse(rows, { newline: "\n", quotes: (cell: string) => /[;\t#]/.test(cell) });
    rows = [];
    return `${text}\n`;
  };
  for (const [vertex, intervals] of timeline) {
    if (rows.length >= BATCH_ROWS) yield flush();
    const name = guardName(vertex);
    if (intervals.length === 0) rows.push([name, "", ""]);
    for (const [start, end] of intervals) rows.push([name, String(spellTime(start)), String(spellTime(end))]);
  }
  yield flush();
}
