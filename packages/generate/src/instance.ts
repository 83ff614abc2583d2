import type { Interaction, TemporalGraph } from "@tc/model";
import { GraphBuilder } from "@tc/model/internal";

/** A generated graph. Its rows come in time order and are made anew for each use, so streaming holds none of them. */
export interface Instance {
  /** How many rows there are. By chance a few may repeat, and a graph counts those once. */
  readonly rows: number;
  /** All rows, indexed on first use: the graph that reading `csv()` gives. */
  readonly graph: TemporalGraph;
  interactions(): IterableIterator<Interaction>;
  /** The rows under the header `source,target,time`, in chunks of text. */
  csv(options?: { delimiter?: string }): IterableIterator<string>;
}

/** A cursor over rows: after each `advance`, its fields hold the next one. */
export interface RowSource {
  readonly source: number;
  readonly target: number;
  readonly time: number;
  advance(): void;
}

const CHUNK_LENGTH = 1 << 16;

/** The instance whose rows each call of `open` gives from the start. Vertices are named by their numbers. */
export function instance(order: number, rows: number, open: () => RowSource): Instance {
  let graph: TemporalGraph | undefined;
  return {
    rows,
    get graph(): TemporalGraph {
      graph ??= indexRows(order, rows, open());
      return graph;
    },
    *interactions(): IterableIterator<Interaction> {
      for (let i = 0, row = open(); i < rows; i++) {
        row.advance();
        yield [String(row.source), String(row.target), row.time];
      }
    },
    *csv({ delimiter = "," } = {}): IterableIterator<string> {
      const cells = Array.from({ length: order }, (_, v) => v + delimiter);
      let chunk = `source${delimiter}target${delimiter}time\n`;
      for (let i = 0, row = open(); i < rows; i++) {
        if (chunk.length >= CHUNK_LENGTH) {
          yield chunk;
          chunk = "";
        }
        row.advance();
        chunk += `${cells[row.source]}${cells[row.target]}${row.time}\n`;
      }
      yield chunk;
    },
  };
}

function indexRows(order: number, rows: number, row: RowSource): TemporalGraph {
  const builder = new GraphBuilder();
  const numbers = new Int32Array(order).fill(-1);
  const numberOf = (v: number): number => {
    if (numbers[v] < 0) numbers[v] = builder.vertex(String(v));
    return numbers[v];
  };
  for (let i = 0; i < rows; i++) {
    row.advance();
    builder.add(numberOf(row.source), numberOf(row.target), row.time, 0);
  }
  return builder.build("number");
}
