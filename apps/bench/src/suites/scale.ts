import { bursts, planted } from "@tc/generate";
import { Random } from "@tc/model/internal";
import type { RunOptions } from "@tc/registry";
import { interactions, pastTheLimit, within } from "../columns.js";
import { mebibytes, percent, seconds, signed, times } from "../format.js";
import { excess, scaled } from "../measure.js";
import { withLog } from "../scratch.js";
import { type Measured, solveAfresh } from "../solve-afresh.js";
import type { Settings, Suite } from "../suite.js";
import { type Column, table } from "../table.js";

const GIBIBYTE = 2 ** 30;
const ROWS_PER_VERTEX = 100;
/** The mean of `bursts` with its defaults and 3% noise. */
const BURST_ROWS_PER_VERTEX = 403;

interface Shape {
  name: string;
  /** A table of about so many rows, and its planted span if it has one. */
  make(rows: number, seed: number): { csv(): Iterable<string>; span?: number };
}

type Row = Measured & { abovePlanted?: number };

const PLANTED: Shape = {
  name: "planted",
  make: (rows, seed) => planted({ vertices: verticesFor(rows), interactionsPerInterval: ROWS_PER_VERTEX, seed }),
};
const BURSTS: Shape = {
  name: "bursts",
  make: (rows, seed) => bursts({ vertices: verticesFor(rows, BURST_ROWS_PER_VERTEX), noise: 0.03, seed }),
};
const STAR: Shape = { name: "star", make: (rows, seed) => ({ csv: () => starRows(verticesFor(rows), rows, seed) }) };
const PAIR: Shape = { name: "single pair", make: (rows, seed) => ({ csv: () => starRows(1, rows, seed) }) };

const abovePlanted: Column<Row> = { title: "above the planted span", of: (row) => row.abovePlanted, format: signed };
const wholeTime: Column<Row> = { title: "from start to exit", of: (row) => row.wholeSeconds, format: seconds };
const outside: Column<Row> = { title: "outside the solver", of: secondsOutside, format: seconds };
const memory: Column<Row> = { title: "peak memory", of: (row) => row.peakBytes, format: mebibytes };

export const scale: Suite = {
  name: "scale",
  title: "Ten million interactions",
  needsNetworks: false,
  run({ timeLimits: [timeLimit] = [20], ...settings }) {
    const judged = judgedAt(settings);
    const growth = (title: string, of: (row: Row) => number): Column<{ small: Row; large: Row }> =>
      judged({ title, of: ({ small, large }) => of(large) / of(small), format: times }, 12);
    const columns = [interactions, judged(abovePlanted, 0.01), pastTheLimit(timeLimit), judged(wholeTime, 60), outside];
    return table<Shape, { small: Row; large: Row }>({
      caption: `auto, ${timeLimit} s, with reading and writing the result. Growth is against a tenth of the rows.`,
      subject: "shape",
      cases: [PLANTED, STAR, PAIR],
      measure: async (shape) => ({
        small: await solveShape(shape, 1e6, { timeLimit }, settings),
        large: await solveShape(shape, 1e7, { timeLimit }, settings),
      }),
      columns: [
        ...[...columns, judged(memory, 1.5 * GIBIBYTE)].map((column) =>
          within(({ large }: { large: Row }) => large, column),
        ),
        growth("growth of the time outside", secondsOutside),
        growth("growth of memory", (row) => row.peakBytes),
      ],
    });
  },
};

export const scaleAtPrice: Suite = {
  name: "scale-price",
  title: "Ten million interactions at a price",
  needsNetworks: false,
  run({ timeLimits: [timeLimit] = [45], ...settings }) {
    const judged = judgedAt(settings);
    const gap = 0.01;
    return table<Shape, Row>({
      caption: `auto at the automatic price, until its own gap is ${percent(gap)}, or for ${timeLimit} s.`,
      subject: "shape",
      cases: [PLANTED, BURSTS],
      measure: (shape) => solveShape(shape, 1e7, { intervalCost: "auto", gap, timeLimit }, settings),
      columns: [
        interactions,
        { title: "price", of: (row) => row.intervalCost },
        judged({ title: "gap", of: (row: Row) => row.gap, format: percent }, gap),
        pastTheLimit(timeLimit),
        judged(wholeTime, 60),
        outside,
        judged(memory, 2 * GIBIBYTE),
      ],
    });
  },
};

export const largest: Suite = {
  name: "largest",
  title: "99 million interactions, near the most that a graph holds",
  needsNetworks: false,
  run({ timeLimits: [timeLimit] = [120], ...settings }) {
    const judged = judgedAt(settings);
    return table<Shape, Row>({
      caption: `auto, ${timeLimit} s. At full size, the log takes 2.4 GB in the temporary folder.`,
      subject: "shape",
      cases: [PLANTED],
      measure: (shape) => solveShape(shape, 99e6, { timeLimit }, settings),
      columns: [
        interactions,
        judged(abovePlanted, 0.01),
        pastTheLimit(timeLimit, 0.1 * timeLimit),
        wholeTime,
        outside,
        judged(memory, 8e9),
      ],
    });
  },
};

/** Gives a column its target, which names a size and so holds only at the full one. */
function judgedAt({ size }: Settings): <T>(column: Column<T>, worst: number) => Column<T> {
  return (column, worst) => (size === 1 ? { ...column, atMost: { worst } } : column);
}

async function solveShape(shape: Shape, rows: number, options: RunOptions, { size, seed }: Settings): Promise<Row> {
  const instance = shape.make(scaled(rows, size, 2), seed);
  const { span } = instance;
  const run = await withLog(instance.csv(), (log) => solveAfresh(log, "auto", { ...options, seed }));
  return { ...run, abovePlanted: span && excess(run.span, span) };
}

function secondsOutside(row: Row): number {
  return row.wholeSeconds - row.seconds;
}

function verticesFor(rows: number, rowsPerVertex = ROWS_PER_VERTEX): number {
  return scaled(rows, 1 / rowsPerVertex, 2);
}

/** A hub that meets one of its leaves at each of many distinct times. */
function* starRows(leaves: number, rows: number, seed: number): Iterable<string> {
  const random = new Random(seed);
  yield "source,target,time\n";
  for (let row = 0, time = 0; row < rows; ) {
    let chunk = "";
    for (const end = Math.min(rows, row + 4096); row < end; row++) {
      time += 1 + random.below(10);
      chunk += `hub,${random.below(leaves)},${time}\n`;
    }
    yield chunk;
  }
}
