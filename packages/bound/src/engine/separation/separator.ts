import { TUNING } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Clique } from "./clique.js";
import { RegrownCliques, SampledCliques, SweptCliques } from "./clique-finders.js";
import { ExtendedRows, NewCycles, VariedCycles } from "./cycle-finders.js";
import type { Context, Finder } from "./finder.js";
import { InstantCliques } from "./instant-cliques.js";
import { Lifter } from "./lifter.js";

/** The work of one call's tries. */
const BATCH: f64 = 50_000;

class Account {
  /** Its part of this round's work, against the others'. */
  share: f64 = 0;
  /** Work that it may still do. */
  credit: f64 = 0;
  /** The work of its last preparation. */
  overhead: f64 = 0;
  /** Fading sums of the violations that it found, and of its work. */
  profit: f64 = 0;
  work: f64 = 0;

  constructor(
    readonly finder: Finder,
    /** Its share while all finders pay alike. */
    readonly usualShare: f64,
    /** The step of the ascent from which the marginals are settled enough for it. */
    readonly firstStep: f64,
  ) {}
}

/** Adds violated rows to the pool. Finders take turns, with shares of the work that favour those that pay. */
export class Separator {
  private readonly accounts: Account[];
  // What the round has left for the finders that are still to come, and the most windows that the pool may have.
  private budget: f64 = 0;
  private shares: f64 = 0;
  private limit: f64 = 0;
  // The present turn.
  private turn: i32 = 0;
  private isPreparing: boolean = false;
  private spent: f64 = 0;
  private turnLimit: f64 = 0;
  private profitBefore: f64 = 0;

  constructor(
    private readonly context: Context,
    emptyGaps: Uint8Array,
    crowding: f64,
  ) {
    const clique = new Clique(context);
    const lifter = new Lifter(context);
    const { warmUpSteps } = TUNING;
    this.accounts = [
      new Account(new InstantCliques(context), TUNING.instantShare * crowding, 0),
      new Account(new SweptCliques(context, clique), 1, 0),
      new Account(new SampledCliques(context, clique), 1, 0),
      new Account(new RegrownCliques(context, clique), 1, 0),
      new Account(new NewCycles(context, lifter, emptyGaps), TUNING.cycleShare, warmUpSteps),
      new Account(new VariedCycles(context, lifter), TUNING.variationShare, warmUpSteps),
      new Account(new ExtendedRows(context, lifter), TUNING.extensionShare, warmUpSteps),
    ];
  }

  /** Starts a round of about `budget` work, at this step of the ascent. */
  open(budget: f64, step: i32): f64 {
    const { index, pool, filter } = this.context;
    const growth = TUNING.poolGrowth * pool.windows + 4 * (index.order as f64) + TUNING.roomBySize * index.size + 200;
    const room = Math.min(pool.room as f64, growth);
    this.limit = room + pool.windows;
    this.budget = budget;
    this.shareOut(step);
    this.turn = -1;
    return filter.open(room) + this.nextTurn();
  }

  /** Goes on with the round, or returns 0 if it is over. A turn ends with its credit, or with its room in the pool. */
  resume(): f64 {
    if (this.turn === this.accounts.length) return 0;
    const { pool, filter } = this.context;
    const account = this.accounts[this.turn];
    const { finder, credit } = account;
    const start = this.spent;
    if (this.isPreparing) {
      this.spent += finder.prepareSome();
      if (this.spent > start) return this.spent - start;
      this.isPreparing = false;
      account.overhead = start;
    }
    while (this.spent < credit && pool.windows < this.turnLimit) {
      if (this.spent > start + BATCH) return this.spent - start;
      const work = finder.attempt();
      if (work === 0) break;
      this.spent += work;
    }
    const { spent } = this;
    account.profit = account.profit / 2 + filter.profit - this.profitBefore;
    account.work = account.work / 2 + spent;
    account.credit = 0;
    this.budget += Math.max(0, credit - spent);
    return 1 + spent - start + this.nextTurn();
  }

  private nextTurn(): f64 {
    const { pool, filter } = this.context;
    while (++this.turn < this.accounts.length) {
      const account = this.accounts[this.turn];
      if (account.share === 0) continue;
      const part = account.share < this.shares ? account.share / this.shares : 1;
      this.shares -= account.share;
      account.credit += part * this.budget;
      this.budget -= part * this.budget;
      // A finder with an overhead saves up until it can do as much again.
      if (account.credit < 2 * account.overhead) continue;
      this.turnLimit = part * (this.limit - pool.windows) + pool.windows;
      this.profitBefore = filter.profit;
      this.isPreparing = true;
      this.spent = account.finder.open();
      return this.spent;
    }
    return 0;
  }

  /** Scales the usual shares by the root of profit for work, against the best. One that has not run is the best. */
  private shareOut(step: i32): void {
    const { accounts } = this;
    let best: f64 = 1e-300;
    for (let i = 0; i < accounts.length; i++) {
      if (accounts[i].work > 0) best = Math.max(best, accounts[i].profit / accounts[i].work);
    }
    this.shares = 0;
    for (let i = 0; i < accounts.length; i++) {
      const { profit, work, firstStep, usualShare } = accounts[i];
      const favor = work > 0 ? Math.sqrt(profit / work / best) : 1;
      accounts[i].share = step < firstStep ? 0 : usualShare * Math.max(TUNING.leastFavor, favor);
      this.shares += accounts[i].share;
    }
  }
}
