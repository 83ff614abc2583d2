import { sharedFloat64 } from "./arrays.js";
import { firstAtLeast } from "./binary-search.js";
import { type Decimal, digitsAt } from "./decimal.js";
import { distinctTicks, type GraphIndex, plainIndex } from "./graph-index.js";
import { bigCommonDivisor } from "./greatest-common-divisor.js";
import { TemporalGraph } from "./temporal-graph.js";
import { type Length, TickLadder } from "./tick-ladder.js";
import type { TimeScaleData } from "./time-scale.js";

/** Leaves room to add sixteen prices exactly. */
const MOST_PRICE = 2n ** 49n;
const MOST_TICK = 2n ** 52n;

/** A graph as solvers see it: the same interactions, on ticks in which the price is whole too. */
export interface Fitted {
  readonly graph: TemporalGraph;
  readonly ladder: TickLadder;
  /** In ticks. */
  readonly intervalCost: number;
}

/** A graph with its own ticks. Where those are approximate, each end of each interval may be off. */
export function asItIs(graph: TemporalGraph, intervalsPerVertex = 1): Fitted {
  const { scale, order, times } = graph;
  const intervals = Math.min(order * intervalsPerVertex, times.length);
  return { graph, ladder: new TickLadder(scale.step, 2n * BigInt(scale.error) * BigInt(intervals)), intervalCost: 0 };
}

/** Most graphs keep their ticks. A price off their grid makes them finer, and what then does not fit gets a ladder. */
export function fitTicks(graph: TemporalGraph, price: Decimal, hasLimit: boolean): Fitted {
  const { kind, origin, table } = graph.scale;
  if (table === undefined && price.digits === 0n) return asItIs(graph);
  const exponent = Math.min(graph.scale.exponent, price.exponent);
  const shift = 10n ** BigInt(graph.scale.exponent - exponent);
  const cost = digitsAt(price, exponent);
  const step = bigCommonDivisor(cost, graph.scale.step * shift);
  const factor = (graph.scale.step * shift) / step;
  const lastTick = factor === 1n ? 0 : graph.times.reduce((most, tick) => Math.max(most, tick), 1);
  if (table !== undefined || cost / step > MOST_PRICE || BigInt(lastTick) * factor > MOST_TICK) {
    return onLadder(graph, exponent, cost, hasLimit);
  }
  const [scale, multiple] = [{ kind, origin: origin * shift, step, exponent }, Number(factor)];
  const fitted = factor === 1n && shift === 1n ? graph : retimed(graph, scale, (tick) => tick * multiple);
  return { graph: fitted, ladder: new TickLadder(step), intervalCost: Number(cost / step) };
}

function onLadder(graph: TemporalGraph, exponent: number, price: bigint, hasLimit: boolean): Fitted {
  const former = distinctTicks(graph);
  const digits = Array.from(former, (tick) => digitsAt(graph.scale.exact(tick), exponent));
  const gaps = Array.from(livesAcross(graph, former), (lives, i): Length => {
    const gap = digits[i + 1] - digits[i];
    // Without a limit on intervals, no best cover bridges a gap that is longer than the price.
    return { length: hasLimit || gap < price ? gap : price, uses: BigInt(lives) };
  });
  const lengths = gaps.filter(({ uses }) => uses > 0n);
  if (price > 0n) lengths.push({ length: price, uses: BigInt(graph.times.length) });
  lengths.sort((a, b) => (a.length < b.length ? -1 : a.length > b.length ? 1 : 0));
  const ladder = TickLadder.fit(lengths, MOST_PRICE);

  const ticks = new Float64Array(former.length);
  gaps.forEach(({ length, uses }, i) => {
    ticks[i + 1] = ticks[i] + (uses > 0n ? Number(ladder.ticksOf(length)) : 1);
  });
  // Only the ladder knows what these ticks are worth, so the scale claims no accuracy.
  const table = { ticks, digits, error: Number.MAX_SAFE_INTEGER };
  const scale = { kind: graph.scale.kind, origin: digits[0] ?? 0n, step: ladder.unit, exponent, table };
  return {
    graph: retimed(graph, scale, (tick) => ticks[firstAtLeast(former, 0, former.length, tick)]),
    ladder,
    intervalCost: price > 0n ? Number(ladder.ticksOf(price)) : 0,
  };
}

/** For each gap between two of the graph's ticks, how many vertices interact both before and after it. */
function livesAcross({ order, offsets, times }: GraphIndex, ticks: Float64Array): Int32Array {
  const lives = new Int32Array(ticks.length);
  for (let v = 0; v < order; v++) {
    if (offsets[v] === offsets[v + 1]) continue;
    lives[firstAtLeast(ticks, 0, ticks.length, times[offsets[v]])]++;
    lives[firstAtLeast(ticks, 0, ticks.length, times[offsets[v + 1] - 1])]--;
  }
  for (let i = 1; i < lives.length; i++) lives[i] += lives[i - 1];
  return lives.subarray(0, -1);
}

function retimed(graph: TemporalGraph, scale: TimeScaleData, moved: (tick: number) => number): TemporalGraph {
  const times = sharedFloat64(graph.times.length);
  for (let p = 0; p < times.length; p++) times[p] = moved(graph.times[p]);
  return new TemporalGraph({ keys: graph.keys, scale, index: { ...plainIndex(graph), times } });
}
