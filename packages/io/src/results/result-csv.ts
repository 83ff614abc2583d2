import { spellTime, type Timeline } from "@tc/model";
import { inChunks } from "./chunks.js";
import { byteOrderMark, textCell } from "./csv-cells.js";

/** A timeline as `vertex,start,end`, with a row for each interval. A vertex that is never active has empty times. */
export function resultCsv({ timeline }: { readonly timeline: Timeline }): Iterable<string> {
  return inChunks(csvTexts(timeline));
}

function* csvTexts(timeline: Timeline): Generator<string> {
  yield `${byteOrderMark(timeline.keys())}vertex,start,end\n`;
  for (const [vertex, intervals] of timeline) {
    const name = textCell(vertex);
    if (intervals.length === 0) yield `${name},,\n`;
    for (const [start, end] of intervals) yield `${name},${spellTime(start)},${spellTime(end)}\n`;
  }
}
