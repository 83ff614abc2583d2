import { CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import type { Rule } from "./rules.js";

/** Hears of one use of a rule: the removed interactions, each by its position at the vertex that covers it. */
export type StepListener = (rule: Rule, positions: readonly number[]) => void;

/** What is left of a graph while rules remove its interactions: marks over the index, which is never copied. */
export class Remainder {
  /** 1 at both positions of each interaction that is left. */
  readonly kept: Uint8Array;
  /** How many interactions each vertex has left. */
  readonly degrees: Int32Array;
  /** On how many distinct times they fall. */
  readonly timeCounts: Int32Array;
  /** The free instants that cover what was removed. */
  readonly instants: CoverBuilder;
  /** 1 at a vertex's first kept position of each time. A mark only moves forward, so upkeep is linear in total. */
  private readonly leads: Uint8Array;
  private removedInStep: number[] = [];

  constructor(
    readonly index: GraphIndex,
    private readonly onStep?: StepListener,
  ) {
    const { order, times } = index;
    this.kept = new Uint8Array(times.length);
    this.degrees = new Int32Array(order);
    this.timeCounts = new Int32Array(order);
    this.instants = new CoverBuilder(order);
    this.leads = new Uint8Array(times.length);
  }

  /** Takes in some vertices. All must be, before a rule runs. */
  count(from: number, to: number): void {
    const { offsets, times } = this.index;
    this.kept.fill(1, offsets[from], offsets[to]);
    for (let v = from; v < to; v++) {
      this.degrees[v] = offsets[v + 1] - offsets[v];
      for (let p = offsets[v]; p < offsets[v + 1]; p++) {
        if (p > offsets[v] && times[p] === times[p - 1]) continue;
        this.leads[p] = 1;
        this.timeCounts[v]++;
      }
    }
  }

  /** Removes the interaction at a position of `vertex`, which covers it. */
  remove(vertex: number, position: number): void {
    const { neighbors, twins } = this.index;
    this.unmark(vertex, position);
    if (twins[position] !== position) this.unmark(neighbors[position], twins[position]);
    if (this.onStep !== undefined) this.removedInStep.push(position);
  }

  /** Tells the listener, if there is one, what a rule has removed since the last call. */
  endStep(rule: Rule): void {
    if (this.removedInStep.length === 0) return;
    this.onStep?.(rule, this.removedInStep);
    this.removedInStep = [];
  }

  private unmark(vertex: number, position: number): void {
    this.kept[position] = 0;
    this.degrees[vertex]--;
    if (this.leads[position] === 0) return;
    const { offsets, times } = this.index;
    for (let p = position + 1; p < offsets[vertex + 1] && times[p] === times[position]; p++) {
      if (this.kept[p] === 0) continue;
      this.leads[p] = 1;
      return;
    }
    this.timeCounts[vertex]--;
  }
}
