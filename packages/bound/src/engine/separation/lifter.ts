import type { GraphIndex, Random } from "@tc/model/algorithm";
import { TUNING, WORK } from "../../tuning.js";
import type { Breakpoints } from "../breakpoints.js";
import type { f64, i32 } from "../numbers.js";
import { ConflictRow, firstOf, MOST_WINDOWS } from "./conflict-row.js";
import type { Context } from "./finder.js";
import { gallop, type PairTable } from "./pair-table.js";

const MOST_CANDIDATES = 1024;
const TABLE_SIZE = 8 * MOST_CANDIDATES;

/**
 * Adds windows to a row without raising its `misses`. A new window may join if it conflicts with some window of every
 * set that the row allows to be missed in full.
 */
export class Lifter {
  /** The members' neighbours: the members that each ever meets, those pairs, and its gain when last evaluated. */
  private count: i32 = 0;
  private readonly candidates: Int32Array = new Int32Array(MOST_CANDIDATES);
  private readonly met: Int32Array = new Int32Array(MOST_CANDIDATES);
  private readonly pairsMet: Int32Array = new Int32Array(MOST_CANDIDATES * MOST_WINDOWS);
  private readonly scores: Float64Array = new Float64Array(MOST_CANDIDATES);
  /** Those that may still join. */
  private readonly queue: Int32Array = new Int32Array(MOST_CANDIDATES);
  /** Candidates by vertex, hashed. A collision only hides a conflict. */
  private readonly table: Int32Array = new Int32Array(TABLE_SIZE);

  /** A candidate's two meetings with each member: the position, the marginals that it leaves, and the member's loss. */
  private readonly options: Int32Array = new Int32Array(2 * MOST_WINDOWS);
  private readonly earlies: Float64Array = new Float64Array(2 * MOST_WINDOWS);
  private readonly lates: Float64Array = new Float64Array(2 * MOST_WINDOWS);
  private readonly losses: Float64Array = new Float64Array(2 * MOST_WINDOWS);
  /** The members that the last candidate needs to meet, and where. */
  private needed: i32 = 0;
  private readonly chosen: Int32Array = new Int32Array(MOST_WINDOWS);

  readonly row: ConflictRow;
  private readonly index: GraphIndex;
  private readonly pairs: PairTable;
  private readonly points: Breakpoints;
  private readonly random: Random;

  constructor(context: Context) {
    this.row = new ConflictRow(context);
    this.index = context.index;
    this.pairs = context.pairs;
    this.points = context.points;
    this.random = context.random;
  }

  /** Fills up a row with the best candidate, again and again. Gains only fall, so one is evaluated anew only when it leads. */
  lift(): void {
    this.count = 0;
    for (let i = 0; i < this.row.size; i++) this.enlist(i, true);
    const { row, scores, met, queue } = this;
    let queued = 0;
    let hope = this.points.violation(row);
    for (let c = 0; c < this.count; c++) {
      // Joining an odd cycle takes at least three conflicts.
      const others = met[c] & (met[c] - 1);
      const gain: f64 = (others & (others - 1)) === 0 ? 0 : this.evaluate(c);
      if (gain < TUNING.leastWindowGain) continue;
      scores[c] = gain * (1 + TUNING.greedyNoise * this.random.next());
      hope += gain;
      queue[queued++] = c;
    }

    while (hope > 0 && row.size < MOST_WINDOWS && queued > 0) {
      let best = 0;
      for (let k = 1; k < queued; k++) if (scores[queue[k]] > scores[queue[best]]) best = k;
      row.work += WORK.read * queued;
      const c = queue[best];
      const gain = this.evaluate(c);
      if (gain >= TUNING.leastWindowGain && gain * (1 + 2 * TUNING.greedyNoise) < scores[c]) {
        scores[c] = gain * (1 + TUNING.greedyNoise * this.random.next());
        continue;
      }
      queue[best] = queue[--queued];
      if (gain >= TUNING.leastWindowGain) this.accept(c);
    }
  }

  /** Notes which candidates a member meets. */
  private enlist(member: i32, admitsNew: boolean): void {
    const { table, candidates, met, pairsMet, row } = this;
    const { offsets, partners } = this.pairs;
    const from = offsets[row.members[member]];
    const to = Math.min(offsets[row.members[member] + 1], from + MOST_CANDIDATES);
    for (let pair = from; pair < to; pair++) {
      const slot = partners[pair] & (TABLE_SIZE - 1);
      let c = table[slot];
      if (c >= this.count || candidates[c] !== partners[pair]) {
        if (!admitsNew || this.count === MOST_CANDIDATES) continue;
        c = this.count++;
        table[slot] = c;
        candidates[c] = partners[pair];
        met[c] = 0;
      }
      met[c] |= 1 << member;
      pairsMet[c * MOST_WINDOWS + member] = pair;
    }
    row.work += WORK.read * (to - from);
  }

  /** What a candidate adds to the expected misses, if it takes the cheapest conflict in each set that needs one. */
  private evaluate(c: i32): f64 {
    const { row, earlies, lates, losses } = this;
    const { all, misses } = row;
    if (row.free(all & ~this.met[c], misses) !== 0) return 0;
    let early = Infinity;
    let late = Infinity;
    let loss: f64 = 0;
    let priced = 0;
    this.needed = 0;
    for (let missed = row.free(all, misses); missed !== 0; missed = row.free(all & ~this.needed, misses)) {
      let best = -1;
      let bestGain = TUNING.leastWindowGain;
      for (let rest = missed & this.met[c]; rest !== 0; rest &= rest - 1) {
        const member = firstOf(rest);
        if ((priced & (1 << member)) === 0) this.price(c, member);
        priced |= 1 << member;
        for (let option = 2 * member; option < 2 * member + 2; option++) {
          const gain = Math.min(early, earlies[option]) + Math.min(late, lates[option]) - loss - losses[option];
          if (gain <= bestGain) continue;
          best = option;
          bestGain = gain;
        }
        row.work += WORK.search;
      }
      if (best < 0) return 0;
      early = Math.min(early, earlies[best]);
      late = Math.min(late, lates[best]);
      loss += losses[best];
      this.needed |= 1 << (best >> 1);
      this.chosen[best >> 1] = this.options[best];
    }
    return this.needed === 0 ? 0 : early + late - loss;
  }

  /** Looks up a candidate's meetings with a member on either side of the anchor. */
  private price(c: i32, member: i32): void {
    const { points, row } = this;
    const { starts, meetings } = this.pairs;
    const pair = this.pairsMet[c * MOST_WINDOWS + member];
    const next = gallop(meetings, starts[pair], starts[pair + 1], row.anchors[member]);
    for (let i = next - 1, option = 2 * member; i <= next; i++, option++) {
      this.losses[option] = Infinity;
      if (i < starts[pair] || i >= starts[pair + 1]) continue;
      const position = meetings[i];
      this.options[option] = position;
      this.earlies[option] = points.early(this.index.twins[position]);
      this.lates[option] = points.late(this.index.twins[position]);
      this.losses[option] = points.widening(row.firsts[member], row.lasts[member], position);
    }
    row.work += WORK.meeting;
  }

  /** Adds the candidate that was evaluated last. */
  private accept(c: i32): void {
    const { row } = this;
    const { twins } = this.index;
    let first = twins.length;
    let last = -1;
    for (let rest = this.needed; rest !== 0; rest &= rest - 1) {
      const member = firstOf(rest);
      const position = this.chosen[member];
      row.firsts[member] = Math.min(row.firsts[member], position);
      row.lasts[member] = Math.max(row.lasts[member], position);
      first = Math.min(first, twins[position]);
      last = Math.max(last, twins[position]);
    }
    const added = row.append(first, last);
    for (let rest = this.met[c]; rest !== 0; rest &= rest - 1) {
      row.connect(firstOf(rest), added, this.pairsMet[c * MOST_WINDOWS + firstOf(rest)]);
    }
    this.enlist(added, false);
  }
}
