// Sequential message passing, after Kolmogorov, "Convergent tree-reweighted message passing" (2006).
import { timeOrder } from "@tc/inner/internal";
import { type Clock, type GraphIndex, yieldToEvents } from "@tc/model/algorithm";
import { inSlices, shareOf, withGrace } from "@tc/model/internal";
import { type Amounts, amounts } from "./network.js";
import { TUNING } from "./tuning.js";

/** Weights on interactions such that no interval holds more weight than it costs. Every cover pays for them all. */
export interface Packing {
  /** In whole ticks, at both positions of each interaction. */
  readonly weights: Amounts;
  readonly total: bigint;
  /** The positions that the weights suggest for a cover. */
  readonly active: Uint8Array;
}

/** Sweeps forward and back in time while the total rises. Whenever the clock stops it, the packing is valid. */
export async function pack(index: GraphIndex, price: number, run: Clock): Promise<Packing> {
  const [clock, sweeping] = [withGrace(run), shareOf(run, TUNING.sweepShare)];
  const sweeps = new Sweeps(index, price, shareOf(clock, TUNING.sweepShare));
  for (let round = 0, before = -Infinity; round < TUNING.mostRounds; round++) {
    sweeps.sweep(1, round === 0 ? clock : sweeping);
    const total = sweeps.sweep(-1, round === 0 ? clock : sweeping);
    await yieldToEvents();
    if (sweeping.interruption !== undefined || total - before <= TUNING.leastRise * total) break;
    before = total;
  }
  return sweeps.settle(clock);
}

/**
 * An interaction's weight moves towards the mean of what it would cost each party to be active then. That is the price,
 * less what the party saves by joining its past and its future. A sweep works out the one and remembers the other.
 */
class Sweeps {
  private readonly pairs: Int32Array;
  private readonly positions: Int32Array;
  private readonly times: Float64Array;
  /** For each interaction: its weight, and each party's saving on the side from which the last sweep came. */
  private readonly records: Float32Array;
  /** For each vertex: the time of its last interaction in this sweep, and what being active then lacks to pay. */
  private readonly fronts: Float64Array;

  constructor(
    private readonly index: GraphIndex,
    private readonly price: number,
    clock: Clock,
  ) {
    const { pairs, positions } = timeOrder(index, () => clock.interruption !== undefined);
    [this.pairs, this.positions] = [pairs, positions];
    this.times = new Float64Array(positions.length);
    for (let i = 0; i < positions.length; i++) this.times[i] = index.times[positions[i]];
    this.records = new Float32Array(3 * positions.length);
    this.fronts = new Float64Array(2 * index.order);
  }

  /** Returns about what the weights prove. */
  sweep(step: 1 | -1, clock: Clock): number {
    const { length } = this.times;
    let total = 0;
    this.fronts.fill(this.price);
    inSlices(length, clock, (from, to) => {
      total += this.sweepSome(step > 0 ? from : length - 1 - from, to - from, step);
    });
    return total;
  }

  /** After a sweep back: gives each interaction to the cheaper party, and cuts its weight to what both can bear. */
  settle(clock: Clock): Packing {
    const { pairs, positions, times, records, fronts, price } = this;
    const { order, twins } = this.index;
    const [weights, active] = [amounts(twins.length, price), new Uint8Array(twins.length)];
    // The most weight that an interval of the vertex could still take on, at the time of its front.
    const rooms = new Float64Array(order).fill(price);
    let [total, part] = [0n, 0];
    fronts.fill(price);
    const roomAt = (v: number, time: number): number => Math.min(price, rooms[v] + Math.abs(time - fronts[2 * v]));
    const decide = (v: number, p: number, time: number, isActive: boolean, room: number, weight: number): void => {
      fronts[2 * v + 1] = isActive ? 0 : price - this.savingAt(v, time);
      fronts[2 * v] = time;
      rooms[v] = room - weight;
      active[p] = +isActive;
      weights[p] = weight;
    };
    inSlices(times.length, clock, (from, to) => {
      for (let i = from; i < to; i++) {
        const u = pairs[2 * i];
        const v = pairs[2 * i + 1];
        const lead = this.savingAt(u, times[i]) + records[3 * i + 1] - this.savingAt(v, times[i]) - records[3 * i + 2];
        const roomOfU = roomAt(u, times[i]);
        const roomOfV = roomAt(v, times[i]);
        const weight = Math.min(Math.round(records[3 * i]), roomOfU, roomOfV);
        decide(u, positions[i], times[i], u === v || lead >= 0, roomOfU, weight);
        if (u !== v) decide(v, twins[positions[i]], times[i], lead < 0, roomOfV, weight);
        if (part > 2 ** 50) [total, part] = [total + BigInt(part), 0];
        part += weight;
      }
    });
    return { weights, active, total: total + BigInt(part) };
  }

  private sweepSome(first: number, count: number, step: number): number {
    const { pairs, times, records, fronts, price } = this;
    let total = 0;
    for (let i = first; count > 0; count--, i += step) {
      const u = pairs[2 * i];
      const v = pairs[2 * i + 1];
      const savingOfU = this.savingAt(u, times[i]);
      const savingOfV = this.savingAt(v, times[i]);
      const mean = price - (savingOfU + records[3 * i + 1] + savingOfV + records[3 * i + 2]) / 2;
      const weight = u === v ? price : positive(records[3 * i] + TUNING.stride * (mean - records[3 * i]));
      records[3 * i] = weight;
      records[3 * i + 1] = savingOfU;
      records[3 * i + 2] = savingOfV;
      fronts[2 * u] = fronts[2 * v] = times[i];
      fronts[2 * u + 1] = positive(price - savingOfU - weight);
      fronts[2 * v + 1] = positive(price - savingOfV - weight);
      total += weight - positive(savingOfU + weight - price) - (u === v ? 0 : positive(savingOfV + weight - price));
    }
    return total;
  }

  private savingAt(v: number, time: number): number {
    return positive(this.price - Math.abs(time - this.fronts[2 * v]) - this.fronts[2 * v + 1]);
  }
}

/** The greater of a number and 0, without a branch: which it is, is close to random. */
function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}
