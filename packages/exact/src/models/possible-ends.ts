import { type Cover, firstAtLeast } from "@tc/model/algorithm";
import { floorDivide, type Rows, type Slots } from "@tc/model/internal";

/** For each slot, 1 if its vertex's interval may start there, or end there. */
export interface PossibleEnds {
  readonly mayStart: Uint8Array;
  readonly mayEnd: Uint8Array;
}

/** What rows prove, in whole ticks, rounded down: no cover with an end at a slot is below `bound` plus its excess. */
export interface ReducedCosts {
  readonly bound: bigint;
  readonly ofStarts: readonly bigint[];
  readonly ofEnds: readonly bigint[];
}

/** The slots at which a window of the rows begins and ends. */
export function windowSlots({ offsets, times }: Slots, rows: Rows, i: number): [number, number] {
  const [from, to] = [offsets[rows.vertices[i]], offsets[rows.vertices[i] + 1]];
  return [firstAtLeast(times, from, to, rows.starts[i]), firstAtLeast(times, from, to, rows.ends[i])];
}

/** Reduced-cost fixing: the ends of a cover, and all that a cover of span at most `ceiling` could have. */
export function possibleEnds(slots: Slots, costs: ReducedCosts, ceiling: bigint, cover: Cover): PossibleEnds {
  const { order, offsets, times } = slots;
  const fits = (excess: bigint): number => (costs.bound + excess <= ceiling ? 1 : 0);
  const [mayStart, mayEnd] = [Uint8Array.from(costs.ofStarts, fits), Uint8Array.from(costs.ofEnds, fits)];
  for (let v = 0; v < order; v++) {
    mayStart[firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[cover.offsets[v]])] = 1;
    mayEnd[firstAtLeast(times, offsets[v], offsets[v + 1], cover.ends[cover.offsets[v]])] = 1;
  }
  return { mayStart, mayEnd };
}

/** A cover's span is at least the rows' bound plus what any interval costs above its vertex's cheapest. Exact. */
export function reducedCosts(slots: Slots, rows: Rows): ReducedCosts {
  const { order, offsets, times } = slots;
  const weightUnit = 10n ** BigInt(Math.max(rows.exponent, 0));
  const tickUnit = 10n ** BigInt(Math.max(-rows.exponent, 0));
  const opening = new Array<bigint>(times.length).fill(0n);
  const closing = opening.slice();
  let bound = 0n;
  for (let r = 0; r < rows.weights.length; r++) {
    const weight = BigInt(rows.weights[r]) * weightUnit;
    bound -= weight * BigInt(rows.misses[r]);
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      const [first, last] = windowSlots(slots, rows, i);
      opening[first] += weight;
      closing[last] += weight;
    }
  }

  // An interval costs `startCosts[first] + endCosts[last]`: its length and the weights of the windows that it misses.
  const startCosts = Array.from(times, (time) => -BigInt(time) * tickUnit);
  const endCosts = startCosts.map((cost) => -cost);
  const [excessOfStart, excessOfEnd] = [opening.slice(), opening.slice()];
  for (let v = 0; v < order; v++) {
    const [first, last] = [offsets[v], offsets[v + 1] - 1];
    for (let slot = first, behind = 0n; slot <= last; behind += closing[slot++]) startCosts[slot] += behind;
    for (let slot = last, ahead = 0n; slot >= first; ahead += opening[slot--]) endCosts[slot] += ahead;
    let cheapest = startCosts[first] + endCosts[first];
    for (let slot = first, start = startCosts[first]; slot <= last; slot++) {
      if (startCosts[slot] < start) start = startCosts[slot];
      excessOfEnd[slot] = start + endCosts[slot];
      if (excessOfEnd[slot] < cheapest) cheapest = excessOfEnd[slot];
    }
    for (let slot = last, end = endCosts[last]; slot >= first; slot--) {
      if (endCosts[slot] < end) end = endCosts[slot];
      excessOfStart[slot] = startCosts[slot] + end - cheapest;
      excessOfEnd[slot] -= cheapest;
    }
    bound += cheapest;
  }
  const inTicks = (value: bigint): bigint => floorDivide(value, tickUnit);
  return { bound: inTicks(bound), ofStarts: excessOfStart.map(inTicks), ofEnds: excessOfEnd.map(inTicks) };
}
