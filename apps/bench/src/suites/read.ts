import { planted } from "@tc/generate";
import { readTemporalGraph } from "@tc/io";
import { inferSchema, initParser } from "udsv";
import { mebibytes, number, seconds, times } from "../format.js";
import { leastSeconds } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

const YEAR_2024 = 1_704_067_200;

type Spelling = (u: string, v: string, time: number, row: number) => string;

const SHAPES: Record<string, Spelling> = {
  "numbers, in time order": (u, v, time) => `${u},${v},${YEAR_2024 + time}`,
  "names, out of order": (u, v, time, row) => `user${u},user${v},${YEAR_2024 + ((time * 7919 + row) % 30_000_000)}`,
  "names and ISO dates": (u, v, time) => `user${u},user${v},${new Date(1000 * (YEAR_2024 + time)).toISOString()}`,
};

export const read: Suite = {
  name: "read",
  title: "Reading and indexing, against udsv's parsing alone",
  needsNetworks: false,
  async run({ size, seed }) {
    const report = new Report(
      "From memory; the least time of three. We start from bytes, and udsv from decoded text. It either returns its rows, " +
        "or only streams them past a callback.",
      ["table", "rows", "size", "read and index", "udsv, returning rows", "ratio", "udsv, streaming", "ratio"],
    );
    const instance = planted({ vertices: Math.max(2, Math.round(10_000 * size)), seed });
    const ratios: number[] = [];
    const streamingRatios: number[] = [];
    for (const [shape, spell] of Object.entries(SHAPES)) {
      const lines = Array.from(instance.interactions(), ([u, v, time], row) => spell(u, v, Number(time), row));
      const text = `source,target,time\n${lines.splice(0).join("\n")}\n`;
      const bytes = new TextEncoder().encode(text);
      const ours = await leastSeconds(() => readTemporalGraph(bytes));
      const streaming = await leastSeconds(() => initParser(inferSchema(text)).stringArrs(text, () => true));
      const theirs = await leastSeconds(() => initParser(inferSchema(text)).stringArrs(text));
      streamingRatios.push(ours / streaming);
      ratios.push(ours / theirs);
      report.row(
        shape,
        number(instance.rows),
        mebibytes(bytes.length),
        seconds(ours),
        seconds(theirs),
        times(ours / theirs),
        seconds(streaming),
        times(ours / streaming),
      );
    }
    if (size === 1) {
      report.atMost("time for a million rows, over udsv's when it returns them", ratios, 4, times);
      report.atMost("the same, when it only streams them", streamingRatios, 4, times);
    }
    report.finish();
  },
};
