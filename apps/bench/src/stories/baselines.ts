// What an analyst would try first. Both count records by name and bin, and name an entry's commonest partners after it.
import type { RecordedGraph } from "@tc/model";
import type { Entry } from "./known-events.js";

/** The bins from `first` to `last` of one vertex. */
interface Run {
  vertex: number;
  first: number;
  last: number;
  weight: number;
}

interface Binned {
  /** By vertex: the records of each bin in which it has any. */
  counts: Map<number, number>[];
  all: Map<number, number>;
}

/** Kleinberg's s and γ. */
const [RISE, RESISTANCE] = [2, 1];

export const BASELINES = {
  "group-by": ({ counts }: Binned): Run[] =>
    counts.flatMap((bins, vertex) => Array.from(bins, ([bin, weight]) => ({ vertex, first: bin, last: bin, weight }))),
  Kleinberg: bursts,
};

/** Each baseline's ranked list, with bins of so many of the log's time units. */
export function baselineLists(log: RecordedGraph, width: number): Iterable<Entry>[] {
  const binned = binnedBy(log, width);
  return Object.values(BASELINES).map((runsOf) => entriesOf(runsOf(binned), log, width));
}

function binnedBy({ graph, records }: RecordedGraph, width: number): Binned {
  const { neighbors, twins, times, scale, order } = graph;
  const [counts, all] = [Array.from({ length: order }, () => new Map<number, number>()), new Map<number, number>()];
  const [origin, step] = [Number(scale.time(0)), scale.duration(1)];
  const lastRecords = new Int32Array(order).fill(-1);
  for (let record = 0; record < records.count; record++) {
    for (let side = 2 * records.offsets[record]; side < 2 * records.offsets[record + 1]; side++) {
      const p = records.positions[side >> 1];
      const [v, bin] = [neighbors[side & 1 ? p : twins[p]], Math.floor((origin + times[p] * step) / width)];
      if (side === 2 * records.offsets[record]) all.set(bin, (all.get(bin) ?? 0) + 1);
      if (lastRecords[v] !== record) counts[v].set(bin, (counts[v].get(bin) ?? 0) + 1);
      lastRecords[v] = record;
    }
  }
  return { counts, all };
}

/** Two states on batches, as in section 4 of Kleinberg, "Bursty and hierarchical structure in streams" (2002). */
function bursts({ counts, all }: Binned): Run[] {
  const before = new Map<number, number>();
  let total = 0;
  for (const [bin, count] of [...all].sort(([a], [b]) => a - b)) {
    before.set(bin, total);
    total += count;
  }
  const price = RESISTANCE * Math.log(all.size);
  return counts.flatMap((own, vertex) => {
    const share = [...own.values()].reduce((sum, count) => sum + count, 0) / total;
    if (RISE * share >= 1) return [];
    const forOther = Math.log((1 - RISE * share) / (1 - share));
    // The best paths that end calm and risen, each with its bursts, the last first.
    type Path = { gain: number; run?: Run; earlier?: Path };
    let [calm, risen, end]: [Path, Path, number] = [{ gain: 0 }, { gain: -Infinity }, 0];
    for (const [bin, count] of [...own].sort(([a], [b]) => a - b)) {
      const [from, size] = [before.get(bin) ?? 0, all.get(bin) ?? 0];
      const goingOn = risen.gain + forOther * (from - end);
      const goesOn = goingOn > calm.gain - price;
      const gain = Math.max(goingOn, calm.gain - price) + count * Math.log(RISE) + (size - count) * forOther;
      const [first, earlier] = goesOn ? [risen.run?.first ?? bin, risen.earlier ?? calm] : [bin, calm];
      risen = { gain, earlier, run: { vertex, first, last: bin, weight: gain - earlier.gain + price } };
      if (gain > calm.gain) calm = risen;
      end = from + size;
    }
    const runs: Run[] = [];
    for (let path: Path | undefined = calm; path?.run !== undefined; path = path.earlier) runs.push(path.run);
    return runs;
  });
}

function* entriesOf(runs: Run[], { graph }: RecordedGraph, width: number): Generator<Entry> {
  const { offsets, neighbors, times, scale, keys } = graph;
  const [origin, step] = [Number(scale.time(0)), scale.duration(1)];
  for (const { vertex, first, last } of runs.sort((a, b) => b.weight - a.weight)) {
    const partners = new Map<number, number>();
    let [start, end] = [Infinity, -Infinity];
    for (let p = offsets[vertex]; p < offsets[vertex + 1]; p++) {
      const time = origin + times[p] * step;
      if (time < first * width || time >= (last + 1) * width) continue;
      partners.set(neighbors[p], (partners.get(neighbors[p]) ?? 0) + 1);
      start = Math.min(start, time);
      end = time;
    }
    const names = [vertex, ...[...partners].sort(([, a], [, b]) => b - a).map(([u]) => u)];
    yield { start, end, names: names.map((v) => keys[v]) };
  }
}
