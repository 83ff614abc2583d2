import type { RecordedGraph } from "@tc/model";

/** What the ranking counts in place of records. */
export interface Evidence {
  /** By position, for the position's own vertex. A lone record of typical weight gives each of its names 1. */
  readonly amounts: Float32Array;
  /** The same for the position's neighbour, and 0 for a self-loop. A copy in this order keeps the passes in the cache. */
  readonly across: Float32Array;
  /** By vertex: the sum of its amounts, and of its records' weights. */
  readonly totals: Float64Array;
  readonly counts: Float64Array;
  /** How many times more a sum of amounts varies than a count of single records does; 1 or more. */
  readonly dispersion: number;
  /** How many names a record has, in the mean. */
  readonly namesInRecord: number;
}

const SAMPLE_SIZE = 10_000;
/** The greatest amounts are the stories themselves, and are no part of how much the routine varies. */
const ROUTINE_SHARE = 0.995;
/** The square root, unless weights such as bytes vary so widely that single records would be the stories. */
const POWERS = [1 / 2, 1 / 3, 1 / 4, 1 / 6, 1 / 10];
const MOST_DISPERSION = 1.75;

/**
 * What one source does at one instant is no independent news, and counts by its square root. So a player whom a hundred
 * people name gets 100, but one who is sent the same line a hundred times gets 10, and so does an account that sends a
 * hundred at once.
 */
export function weigh(log: RecordedGraph): Evidence {
  const { order, offsets, times, twins } = log.graph;
  const { amounts, sent, scale, namesInRecord } = shareOut(log);
  const sample = sampleOf(amounts);
  const unit = typicalAmount(log, sample);
  const isEnough = (power: number): boolean =>
    dispersionOf(sample.map((amount) => damp(amount / unit, power))) <= MOST_DISPERSION;
  const power = POWERS.find(isEnough) ?? POWERS[POWERS.length - 1];
  const [totals, counts] = [new Float64Array(order), new Float64Array(order)];
  for (let v = 0; v < order; v++) {
    const last = offsets[v + 1];
    let total = 0;
    let count = 0;
    for (let first = offsets[v], end = first; first < last; first = end) {
      let load = 0;
      while (end < last && times[end] === times[first]) load += sent[end++];
      const forSent = load > unit ? damp(load / unit, power) / load : 1 / unit;
      for (let p = first; p < end; p++) {
        count += amounts[p];
        amounts[p] = forSent * sent[p] + damp((amounts[p] - sent[p]) / unit, power);
        total += amounts[p];
      }
    }
    totals[v] = total;
    counts[v] = scale * count;
  }
  const across = sent.fill(1);
  for (let p = 0; p < across.length; p++) {
    if (twins[p] === p) across[p] = 0;
    else if (amounts[p] !== 1) across[twins[p]] = amounts[p];
  }
  return { amounts, across, totals, counts, dispersion: dispersionOf(sampleOf(amounts)), namesInRecord };
}

function damp(amount: number, power: number): number {
  return amount <= 1 ? amount : amount ** power;
}

/** The variance of a sum of such amounts, arriving at random, over its mean. `sample` is in order. */
function dispersionOf(sample: Float32Array): number {
  let [sum, squares] = [0, 0];
  for (const amount of sample.subarray(0, ROUTINE_SHARE * sample.length))
    [sum, squares] = [sum + amount, squares + amount ** 2];
  return Math.max(1, squares / sum || 1);
}

interface Shares extends Pick<Evidence, "amounts" | "namesInRecord"> {
  /** The part of each amount that its own vertex was the source of. */
  readonly sent: Float32Array;
  /** The weight that an amount of 1 stands for. */
  readonly scale: number;
}

/** Each of a record's names gets its whole weight, spread evenly over the name's interactions in it. */
function shareOut({ graph, records }: RecordedGraph): Shares {
  const { order, neighbors, twins } = graph;
  const { offsets, positions, weights } = records;
  const amounts = new Float32Array(twins.length);
  const sent = new Float32Array(twins.length);
  const degrees = new Int32Array(order);
  // Amounts are in single precision, which the greatest weight must not overflow.
  const scale = weights?.reduce((most, weight) => Math.max(most, weight), 0) || 1;
  let names = 0;
  let meetings = 0;
  for (let record = 0; record < records.count; record++) {
    const weight = weights === undefined ? 1 : weights[record] / scale;
    const from = offsets[record];
    const to = offsets[record + 1];
    if (from < to) meetings++;
    if (to - from === 1) {
      const p = positions[from];
      sent[p] += weight;
      if (twins[p] !== p) amounts[twins[p]] += weight;
      names += twins[p] === p ? 1 : 2;
      continue;
    }
    for (let link = from; link < to; link++) {
      const p = positions[link];
      if (degrees[neighbors[p]]++ === 0) names++;
      if (twins[p] !== p && degrees[neighbors[twins[p]]]++ === 0) names++;
    }
    for (let link = from; link < to; link++) {
      const p = positions[link];
      sent[p] += weight / degrees[neighbors[twins[p]]];
      if (twins[p] !== p) amounts[twins[p]] += weight / degrees[neighbors[p]];
    }
    for (let link = from; link < to; link++) {
      degrees[neighbors[positions[link]]] = degrees[neighbors[twins[positions[link]]]] = 0;
    }
  }
  for (let p = 0; p < amounts.length; p++) amounts[p] += sent[p];
  return { amounts, sent, scale, namesInRecord: names / meetings };
}

/** The median interaction, or the lightest record if that is more. So the weights' unit does not matter. */
function typicalAmount({ records: { weights } }: RecordedGraph, sample: Float32Array): number {
  let [least, most] = weights === undefined ? [1, 1] : [Infinity, 0];
  for (const weight of weights ?? []) if (weight > 0) [least, most] = [Math.min(least, weight), Math.max(most, weight)];
  return Math.max(sample[sample.length >> 1] ?? 0, most > 0 ? least / most : 1);
}

/** Of the amounts above 0, in order. */
function sampleOf(amounts: Float32Array): Float32Array {
  const stride = Math.ceil(amounts.length / SAMPLE_SIZE);
  return Float32Array.from({ length: Math.ceil(amounts.length / stride) }, (_, i) => amounts[i * stride])
    .filter((amount) => amount > 0)
    .sort();
}
