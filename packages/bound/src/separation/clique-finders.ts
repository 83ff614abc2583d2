import { ownerOf } from "../ascent/row-pool.js";
import { Clique } from "./clique.js";
import { anchorOf } from "./conflict-row.js";
import type { Field, Finder } from "./finder.js";
import { LEAST_VIOLATION } from "./intake.js";
import { gallop } from "./pair-table.js";

/** A seed is the best of this many random interactions. */
const TOURNAMENT = 4;
const WORK_PER_TOURNAMENT = 150;
/** A sweep takes one seed from this many cells, and looks at about this many positions of a long cell. */
const SWEPT_CELLS = 4;
const SWEPT_POSITIONS = 128;
/** Values this close count as equal. */
const TIE = 0.01;

/** Three kinds of seed for a greedy clique: violated interactions, random ones, and parts of the pool's cliques. */
export function cliqueFinders(field: Field): Finder[] {
  const seeds = new CliqueSeeds(field);
  return [
    { share: 1, firstStep: 0, attempt: () => seeds.sweep() },
    { share: 1, firstStep: 0, attempt: () => seeds.sample() },
    { share: 1, firstStep: 0, attempt: () => seeds.regrow() },
  ];
}

class CliqueSeeds {
  private readonly clique: Clique;
  private cursor = 0;

  constructor(private readonly field: Field) {
    this.clique = new Clique(field.index, field.pairs, field.points, field.random);
  }

  /** Grows the most violated interaction of the next few cells. A round sweeps the index at most once. */
  sweep(): number {
    const { index, points, random } = this.field;
    const { twins, offsets } = index;
    const start = this.cursor;
    if (start === twins.length) {
      this.cursor = 0;
      return 0;
    }
    const end = offsets[ownerOf(index, start) + 1];
    const lastCell = points.cells[start] + SWEPT_CELLS;
    let best = -1;
    let bestValue = 1 + LEAST_VIOLATION;
    let work = 10;
    while (this.cursor < end && points.cells[this.cursor] <= lastCell) {
      const from = this.cursor;
      this.cursor = gallop(points.cells, from, end, points.cells[from] + 1);
      const own = points.missed(from, from);
      work += 10;
      // One side of a violated interaction has more than a half, and will find it.
      if (own < 0.5) continue;
      const stride = Math.ceil((this.cursor - from) / SWEPT_POSITIONS);
      for (let p = stride > 1 ? from + random.below(stride) : from; p < this.cursor; p += stride, work += 6) {
        const value = twins[p] === p ? 0 : own + points.missed(twins[p], twins[p]);
        // Ties are common, and fall at random so that new rows split cells evenly.
        const score = value + TIE > bestValue ? value + TIE * random.next() : 0;
        if (score <= bestValue) continue;
        best = p;
        bestValue = score;
      }
    }
    if (best < 0) return work;
    this.clique.startAt(best);
    return work + this.finish();
  }

  /** Grows a random interaction, mostly at vertices that have many rows. */
  sample(): number {
    const { index, pool, random } = this.field;
    const isBusy = pool.windows > 0 && random.next() < 0.7;
    const vertex = ownerOf(index, isBusy ? pool.firsts[random.below(pool.windows)] : random.below(index.twins.length));
    const seed = this.pick(index.offsets[vertex], index.offsets[vertex + 1]);
    if (seed < 0) return WORK_PER_TOURNAMENT;
    this.clique.startAt(seed);
    return WORK_PER_TOURNAMENT + this.finish();
  }

  /** Starts from an interaction near one window of a weighted clique, and takes in what it can of that clique. */
  regrow(): number {
    const { index, pool, intake, random } = this.field;
    if (intake.cliques.length === 0) return 0;
    const row = pool.row(intake.cliques[random.below(intake.cliques.length)]);
    const at = random.below(row.size);
    const vertex = ownerOf(index, row.firsts[at]);
    const from = Math.max(index.offsets[vertex], row.firsts[at] - 2);
    const seed = this.pick(from, Math.min(index.offsets[vertex + 1], row.lasts[at] + 3));
    if (seed < 0) return WORK_PER_TOURNAMENT;
    this.clique.startAt(seed, anchorOf(index, row, 0.5));
    for (let i = 1; i < row.size; i++) this.clique.join(ownerOf(index, row.firsts[(at + i) % row.size]));
    return WORK_PER_TOURNAMENT + this.finish();
  }

  /** An interaction among some positions that both endpoints may well miss, or −1. */
  private pick(from: number, to: number): number {
    const { points, random } = this.field;
    const { twins } = this.field.index;
    let best = -1;
    let bestValue = 1e-4;
    for (let tries = 0; tries < TOURNAMENT; tries++) {
      const p = from + random.below(to - from);
      const value = points.missed(p, p) * points.missed(twins[p], twins[p]);
      if (value <= bestValue || twins[p] === p) continue;
      best = p;
      bestValue = value;
    }
    return best;
  }

  private finish(): number {
    this.clique.grow(1 + LEAST_VIOLATION);
    this.field.intake.offer(this.clique);
    return this.clique.work;
  }
}
