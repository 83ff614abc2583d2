import { planted } from "@tc/generate";
import { readTemporalGraph } from "@tc/io";
import { Random } from "@tc/model/internal";
import { parquetWriteBuffer } from "hyparquet-writer";
import { inferSchema, initParser } from "udsv";
import { mebibytes, number, seconds, times } from "../format.js";
import { leastSeconds, scaled } from "../measure.js";
import { readInNewProcess } from "../new-reader.js";
import { readExports } from "../read-exports.js";
import { Report } from "../report.js";
import { withLog } from "../scratch.js";
import type { Settings, Suite } from "../suite.js";
import { table } from "../table.js";

const YEAR_2024 = 1_704_067_200;

type Cell = string | number | Date;

const SHAPES: Record<string, (u: string, v: string, time: number, row: number) => Cell[]> = {
  "numbers, in time order": (u, v, time) => [Number(u), Number(v), YEAR_2024 + time],
  "names, out of order": (u, v, time, row) => [`user${u}`, `user${v}`, YEAR_2024 + ((time * 7919 + row) % 30_000_000)],
  "names and ISO dates": (u, v, time) => [`user${u}`, `user${v}`, new Date(1000 * (YEAR_2024 + time))],
};

interface Posts {
  name: string;
  extract?: string;
  cell(tags: string[]): string;
}

const POSTS: Posts[] = [
  { name: "a list in a cell", cell: (tags) => tags.join(";") },
  { name: "hashtags in a text", extract: "hashtags", cell: (tags) => `the road is shut again #${tags.join(" #")}` },
];

export const read: Suite = {
  name: "read",
  title: "Reading and indexing: tables, Parquet, posts and exports",
  needsNetworks: false,
  async run(settings) {
    await readTables(settings);
    await readPosts(settings);
    await readExports(settings);
  },
};

async function readTables({ size, seed }: Settings): Promise<void> {
  const report = new Report(
    "From memory; the least time of three. We start from bytes, and udsv from decoded text. It either returns its rows, " +
      "or only streams them past a callback. Parquet holds the same rows, packed with Snappy.",
    [
      "table",
      "rows",
      "size",
      "read and index",
      "udsv, returning rows",
      "ratio",
      "udsv, streaming",
      "ratio",
      "Parquet",
      "over CSV",
    ],
  );
  const instance = planted({ vertices: scaled(10_000, size, 2), seed });
  const [ratios, streamingRatios, parquetRatios]: number[][] = [[], [], []];
  for (const [shape, cellsOf] of Object.entries(SHAPES)) {
    const { text, parquet } = filesOf(
      Array.from(instance.interactions(), ([u, v, time], row) => cellsOf(u, v, Number(time), row)),
    );
    const bytes = new TextEncoder().encode(text);
    const ours = await leastSeconds(() => readTemporalGraph(bytes));
    const columnar = await leastSeconds(() => readTemporalGraph(parquet));
    const streaming = await leastSeconds(() => initParser(inferSchema(text)).stringArrs(text, () => true));
    const theirs = await leastSeconds(() => initParser(inferSchema(text)).stringArrs(text));
    streamingRatios.push(ours / streaming);
    ratios.push(ours / theirs);
    parquetRatios.push(columnar / ours);
    report.row(
      shape,
      number(instance.rows),
      mebibytes(bytes.length),
      seconds(ours),
      seconds(theirs),
      times(ours / theirs),
      seconds(streaming),
      times(ours / streaming),
      seconds(columnar),
      times(columnar / ours),
    );
  }
  if (size === 1) {
    report.atMost("time for a million rows, over udsv's when it returns them", ratios, 4, times);
    report.atMost("the same, when it only streams them", streamingRatios, 4, times);
    report.atMost("time for Parquet, over that for CSV", parquetRatios, 1, times);
  }
  report.finish();
}

/** Whole numbers are stored in 64 bits, as pandas stores them. */
function filesOf(rows: readonly Cell[][]): { text: string; parquet: Uint8Array } {
  const names = ["source", "target", "time"];
  const lines = rows.map((cells) => cells.map((cell) => (cell instanceof Date ? cell.toISOString() : cell)).join());
  const columnData = names.map((name, i) => ({
    name,
    data: rows.map((cells) => (typeof cells[i] === "number" ? BigInt(cells[i]) : cells[i])),
  }));
  return { text: `${names}\n${lines.join("\n")}\n`, parquet: new Uint8Array(parquetWriteBuffer({ columnData })) };
}

function readPosts({ size, seed }: Settings): Promise<void> {
  const usage = ({ cell, extract }: Posts, rows: number): Promise<{ seconds: number; bytes: number }> =>
    withLog(postRows(scaled(rows, size, 10), cell, seed), async ({ path }) =>
      readInNewProcess(path, { columns: "names,time", extract }),
    );
  const atMost = size === 1 ? { worst: 12 } : undefined;
  return table({
    caption: "A million posts of one to five names, from a file in a new process. Growth is against a tenth of them.",
    subject: "posts",
    cases: POSTS,
    measure: async (posts) => ({ small: await usage(posts, 1e5), large: await usage(posts, 1e6) }),
    columns: [
      { title: "time", of: ({ large }) => large.seconds, format: seconds },
      { title: "peak memory", of: ({ large }) => large.bytes, format: mebibytes },
      { title: "growth of time", of: ({ small, large }) => large.seconds / small.seconds, format: times, atMost },
      { title: "growth of memory", of: ({ small, large }) => large.bytes / small.bytes, format: times, atMost },
    ],
  });
}

/** The names grow in number with the posts, and the first of them are the most used. */
function* postRows(rows: number, cell: (tags: string[]) => string, seed: number): Iterable<string> {
  const random = new Random(seed);
  const tag = (): string => `tag${random.below(1 + random.below(10 + Math.floor(rows / 20)))}`;
  yield "time,names\n";
  for (let row = 0; row < rows; ) {
    let chunk = "";
    for (const end = Math.min(rows, row + 4096); row < end; row++) {
      chunk += `${YEAR_2024 + 3 * row},${cell(Array.from({ length: 1 + random.below(5) }, tag))}\n`;
    }
    yield chunk;
  }
}
