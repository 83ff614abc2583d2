import type { Random } from "@tc/model/algorithm";
import { greatestDegree, type MoveOptions, type Mover, NOISE_MASK, noiseTable, stretchWeight } from "./mover.js";
import { SingleCover } from "./single-cover.js";
import { TUNING, WORK } from "./tuning.js";

/**
 * The move for one interval a vertex. Make the vertex active throughout, and let its neighbours tighten. Then price
 * every start and every end by what the neighbours would have to stretch, and take the cheapest pair under noise.
 */
export class SingleMover extends SingleCover implements Mover {
  private readonly twins: Int32Array;
  private readonly random: Random;
  private readonly maxLength: number;
  private readonly gumbel: Float64Array;
  private readonly loose: Int32Array;
  /** The positions that only the moving vertex covers, and what it costs to start or to end at each. */
  private readonly duties: Int32Array;
  private readonly startCosts: Float64Array;
  private readonly endCosts: Float64Array;
  private readonly bestEnds: Int32Array;
  /** The neighbours' bounds, as a pricing pass imagines them stretched. */
  private readonly reach: Float64Array;
  // This move's weight on stretches, and the first and last duty that it keeps.
  private weight = 1;
  private first = 0;
  private last = 0;

  constructor({ index, random, maxLength }: MoveOptions) {
    super(index);
    this.twins = index.twins;
    this.random = random;
    this.maxLength = maxLength;
    this.gumbel = noiseTable(random);
    this.loose = new Int32Array(2 * index.order);
    const degree = greatestDegree(index);
    this.duties = new Int32Array(degree);
    this.startCosts = new Float64Array(degree);
    this.endCosts = new Float64Array(degree);
    this.bestEnds = new Int32Array(degree);
    this.reach = new Float64Array(2 * index.order);
  }

  reinsert(v: number, noise: number): void {
    this.setInterval(v, this.offsets[v], this.offsets[v + 1] - 1);
    this.tightenPinnedBy(0);
    const count = this.listDuties(v);
    if (count > 1) this.chooseInterval(v, count, noise);

    // The pins date from before the trial, so whoever changed since is tightened without them.
    const { changed, changedCount, bounds } = this;
    this.tightenPinnedBy(1);
    for (let i = changedCount - 1; i >= 0; i--) {
      const u = changed[i];
      this.tightenStart(u);
      this.tightenEnd(u);
      if (bounds[2 * u + 1] - bounds[2 * u] > this.maxLength) this.delta = Infinity;
    }
  }

  /** Tightens, in random order, the ends set free by the vertices that grew, from this entry of the undo log on. */
  private tightenPinnedBy(firstChanged: number): void {
    const { bounds, changed, loose, formerBounds } = this;
    const { heads, next } = this.pins;
    let count = 0;
    let visited = 0;
    for (let i = firstChanged; i < this.changedCount; i++) {
      const start = bounds[2 * changed[i]];
      const end = bounds[2 * changed[i] + 1];
      if (start >= formerBounds[2 * i] && end <= formerBounds[2 * i + 1]) continue;
      for (let pinned = heads[changed[i]]; pinned >= 0; pinned = next[pinned], visited++) {
        if (start <= bounds[pinned] && bounds[pinned] <= end && pinned >> 1 !== changed[0]) loose[count++] = pinned;
      }
    }
    this.work += WORK.read * visited;
    while (count > 0) {
      const pick = count === 1 ? 0 : this.random.below(count);
      const pinned = loose[pick];
      loose[pick] = loose[--count];
      if (pinned & 1) this.tightenEnd(pinned >> 1);
      else this.tightenStart(pinned >> 1);
    }
  }

  private listDuties(v: number): number {
    const { bounds, neighbors, times, duties } = this;
    const from = this.offsets[v];
    const to = this.offsets[v + 1];
    let count = 0;
    for (let p = from; p < to; p++) {
      const u = neighbors[p];
      // Branch-free: which way this test goes is close to random.
      duties[count] = p;
      count += +(times[p] < bounds[2 * u]) | +(times[p] > bounds[2 * u + 1]) | +(u === v);
    }
    this.work += to - from + WORK.duty * count;
    return count;
  }

  private chooseInterval(v: number, count: number, noise: number): void {
    const { duties, random } = this;
    this.weight = stretchWeight(random);
    this.price(v, 0, count, 1, noise);
    this.price(v, 0, count, -1, noise);
    this.findCheapestInterval(count);

    // The two sides were priced apart, which is wrong for a neighbour with duties on both. So one side may be settled
    // first, and the other priced again.
    const step = random.next() < 0.5 ? 1 : -1;
    this.handOver(step > 0 ? 0 : count - 1, step > 0 ? this.first : this.last, step);
    if (random.next() < TUNING.repricedShare) {
      if (step > 0) this.last = this.cheapestBound(v, this.first, count, -1, noise);
      else this.first = this.cheapestBound(v, 0, this.last + 1, 1, noise);
    }
    this.handOver(step > 0 ? count - 1 : 0, step > 0 ? this.last : this.first, -step);
    this.setInterval(v, duties[this.first], duties[this.last]);
  }

  /** The cheapest start (step 1) or end (step −1) among some duties, with the other bound at their far side. */
  private cheapestBound(v: number, from: number, to: number, step: number, noise: number): number {
    this.price(v, from, to, step, noise);
    const costs = step > 0 ? this.startCosts : this.endCosts;
    let best = step > 0 ? to - 1 : from;
    for (let i = from; i < to; i++) if (costs[i] < costs[best]) best = i;
    this.work += WORK.read * (to - from);
    return best;
  }

  /**
   * Walks inwards from one side, handing each duty in turn to its neighbour, and notes what it costs to stop there.
   * A duty that the neighbour's stretch already covers is no place to stop.
   */
  private price(v: number, from: number, to: number, step: number, noise: number): void {
    const { bounds, reach, neighbors, times, duties, gumbel, maxLength, weight } = this;
    const costs = step > 0 ? this.startCosts : this.endCosts;
    for (let i = from; i < to; i++) {
      const u = neighbors[duties[i]];
      reach[2 * u] = bounds[2 * u];
      reach[2 * u + 1] = bounds[2 * u + 1];
    }
    let draw = this.random.below(2 ** 24);
    const stride = (draw >> 12) | 1;
    // No later stop can win once the stretch outweighs all the length left to save. A limit on length may force one.
    const farthest = -step * times[duties[step > 0 ? to - 1 : from]] - TUNING.hopelessNoise * noise;
    let least = Infinity;
    let stretch = 0;
    for (let left = to - from, i = step > 0 ? from : to - 1; left > 0; left--, i += step) {
      const u = neighbors[duties[i]];
      const time = times[duties[i]];
      const start = reach[2 * u];
      const end = reach[2 * u + 1];
      if (start <= time && time <= end && u !== v) {
        costs[i] = Infinity;
        continue;
      }
      if (weight * stretch + farthest > least) {
        costs.fill(Infinity, step > 0 ? i : from, step > 0 ? to : i + 1);
        return;
      }
      draw = (draw + stride) & NOISE_MASK;
      costs[i] = weight * stretch - step * time + noise * gumbel[draw];
      if (costs[i] < least && maxLength === Infinity) least = costs[i];
      if (time < start) reach[2 * u] = time;
      if (time > end) reach[2 * u + 1] = time;
      if (u === v || reach[2 * u + 1] - reach[2 * u] > maxLength) stretch = Infinity;
      else if (start <= end) stretch += time < start ? start - time : time - end;
    }
  }

  /** For each start, the best end within reach is the head of a queue of ends that get dearer towards its tail. */
  private findCheapestInterval(count: number): void {
    const { startCosts, endCosts, bestEnds, duties, times, maxLength } = this;
    let least = Infinity;
    this.first = 0;
    this.last = count - 1;
    for (let i = count - 1, head = 0, tail = 0; i >= 0; i--) {
      if (maxLength === Infinity) {
        if (tail === 0 || endCosts[i] < endCosts[bestEnds[0]]) bestEnds[0] = i;
        tail = 1;
      } else {
        while (tail > head && endCosts[bestEnds[tail - 1]] > endCosts[i]) tail--;
        bestEnds[tail++] = i;
        while (times[duties[bestEnds[head]]] - times[duties[i]] > maxLength) head++;
      }
      const cost = startCosts[i] + endCosts[bestEnds[head]];
      if (cost < least) {
        least = cost;
        this.first = i;
        this.last = bestEnds[head];
      }
    }
  }

  /** Stretches the neighbours over the duties from one side inwards, up to the time of the duty `until`. */
  private handOver(from: number, until: number, step: number): void {
    const { duties, times } = this;
    for (let i = from; times[duties[i]] !== times[duties[until]]; i += step) this.stretchOver(duties[i]);
  }

  private stretchOver(p: number): void {
    const { bounds, positions } = this;
    const u = this.neighbors[p];
    const time = this.times[p];
    const start = bounds[2 * u];
    const end = bounds[2 * u + 1];
    if (start <= time && time <= end) return;
    const twin = this.twins[p];
    this.setInterval(u, time < start ? twin : positions[2 * u], time > end ? twin : positions[2 * u + 1]);
  }
}
