import type { Cover, GraphIndex, Problem } from "@tc/model/algorithm";
import { coverMaxSpan, type Slots, slotsOf } from "@tc/model/internal";
import type { Bounds } from "../parts.js";
import { TUNING } from "../tuning.js";
import { ACTIVE, IDLE, OPEN, SlotStates } from "./slot-states.js";

export const { smallSize: SMALL_SIZE, mostTreeWork: MOST_WORK } = TUNING;

/** Counted work that is left. It goes below 0 when it runs out. */
export interface Budget {
  work: number;
}

/**
 * Solves a small graph in whole numbers, from a cover of it. If the counted work runs out, the bound is 0.
 * For the longest interval, any value up to `enough` ends the work.
 */
export function branchAndBound(
  index: GraphIndex,
  problem: Problem,
  cover: Cover,
  enough: bigint,
  budget: Budget,
): Bounds {
  const slots = slotsOf(index);
  if (problem.isAdditive) {
    const tree = new Tree(slots, new SlotStates(slots, problem), problem.exactCost(cover), budget);
    const best = tree.search() ?? cover;
    return { cover: best, lowerBound: budget.work < 0 ? 0n : problem.exactCost(best) };
  }
  for (let longest = coverMaxSpan(cover); longest > enough; longest = coverMaxSpan(cover)) {
    const shorter = new Tree(slots, new SlotStates(slots, problem, longest - 1), 1n, budget).search();
    if (shorter === undefined) return { cover, lowerBound: budget.work < 0 ? 0n : BigInt(longest) };
    cover = shorter;
  }
  return { cover, lowerBound: 0n };
}

/** Decides one slot at a time, for the cheapest states that cover the graph and cost less than a ceiling. */
class Tree {
  private best: Cover | undefined;
  /** A node whose bound reaches this holds nothing better. */
  private cutoff = 0;
  private readonly costs: Float64Array;
  /** For each slot, what being active then would add to its vertex's cost. */
  private readonly extras: Float64Array;
  private readonly charges: Float64Array;

  constructor(
    private readonly slots: Slots,
    private readonly choices: SlotStates,
    private ceiling: bigint,
    private readonly budget: Budget,
  ) {
    this.costs = new Float64Array(slots.order);
    this.charges = new Float64Array(slots.order);
    this.extras = new Float64Array(slots.times.length);
    this.lowerCeiling(ceiling);
  }

  search(): Cover | undefined {
    this.visit(0);
    return this.best;
  }

  private visit(total: number): void {
    const { states } = this.choices;
    const { pairs, vertices } = this.slots;
    const { extras, charges, cutoff } = this;
    this.budget.work -= pairs.length;
    if (this.budget.work < 0 || total >= cutoff) return;

    // One endpoint pays for each open interaction. Charging both no more than it would cost them gives a bound.
    charges.fill(0);
    let [bound, branch, urgency] = [total, -1, -1];
    for (let i = 0; i < pairs.length; i += 2) {
      if (states[pairs[i]] === ACTIVE || states[pairs[i + 1]] === ACTIVE) continue;
      const side = extras[pairs[i]] <= extras[pairs[i + 1]] ? 0 : 1;
      const cheap = pairs[i + side];
      const dear = pairs[i + 1 - side];
      const charge = Math.min(extras[cheap] - charges[vertices[cheap]], extras[dear] - charges[vertices[dear]]);
      if (charge > 0) {
        bound += charge;
        if (bound >= cutoff) return;
        charges[vertices[cheap]] += charge;
        if (dear !== cheap) charges[vertices[dear]] += charge;
      }
      const isForced = dear === cheap || total + extras[dear] >= cutoff;
      const score = isForced ? 2 ** 128 * (extras[cheap] + 1) : (extras[cheap] + 1) * (extras[dear] + 1);
      if (score > urgency) [branch, urgency] = [cheap, score];
    }

    if (branch < 0) this.keepIfBetter();
    else this.branchOn(branch, total);
  }

  private branchOn(slot: number, total: number): void {
    const { choices, costs, extras } = this;
    const v = this.slots.vertices[slot];
    const [from, to] = [this.slots.offsets[v], this.slots.offsets[v + 1]];
    const [cost, saved] = [costs[v], extras.slice(from, to)];
    for (const state of [ACTIVE, IDLE]) {
      choices.states[slot] = state;
      costs[v] = choices.cost(v);
      const newTotal = total + (costs[v] - cost);
      if (newTotal >= this.cutoff) continue;
      for (let other = from; other < to; other++) {
        extras[other] = Infinity;
        if (choices.states[other] !== OPEN) continue;
        choices.states[other] = ACTIVE;
        extras[other] = choices.cost(v) - costs[v];
        choices.states[other] = OPEN;
        this.budget.work -= to - from;
      }
      this.visit(newTotal);
    }
    choices.states[slot] = OPEN;
    costs[v] = cost;
    extras.set(saved, from);
  }

  private keepIfBetter(): void {
    const cover = this.choices.cover();
    const total = this.choices.exactCost(cover);
    if (total >= this.ceiling) return;
    this.best = cover;
    this.lowerCeiling(total);
  }

  /** Sums are exact below 2^53. Above, the cutoff allows for their rounding, and leaves are compared exactly. */
  private lowerCeiling(ceiling: bigint): void {
    this.ceiling = ceiling;
    this.cutoff = Number(ceiling) * (ceiling <= Number.MAX_SAFE_INTEGER ? 1 : 1 + 2 ** -40);
  }
}
