import { TUNING } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { NewCycles, VariedCycles } from "./cycle-finders.js";
import type { Context, Finder } from "./finder.js";
import { InstantCliques } from "./instant-cliques.js";
import { Lifter } from "./lifter.js";
import { RegrownCliques } from "./regrown-cliques.js";
import { SweptCliques } from "./swept-cliques.js";

/** The work of one call's tries. */
const BATCH: f64 = 50_000;

class Account {
  /** Work that it may still do. */
  credit: f64 = 0;
  /** The work of its last preparation. */
  overhead: f64 = 0;

  constructor(
    readonly finder: Finder,
    /** Its part of a round's work, against the others'. */
    readonly share: f64,
    /** The step of the ascent from which the marginals are settled enough for it. */
    readonly firstStep: f64,
  ) {}
}

/** Adds violated rows to the pool. Finders take turns, each with its share of the work. */
export class Separator {
  private readonly accounts: Account[];
  // What the round has left for the finders that are still to come, and the most windows that the pool may have.
  private budget: f64 = 0;
  private shares: f64 = 0;
  private limit: f64 = 0;
  // The present turn.
  private step: i32 = 0;
  private turn: i32 = 0;
  private isPreparing: boolean = false;
  private spent: f64 = 0;
  private turnLimit: f64 = 0;

  constructor(
    private readonly context: Context,
    emptyGaps: Uint8Array,
    crowding: f64,
  ) {
    const lifter = new Lifter(context);
    const { warmUpSteps } = TUNING;
    this.accounts = [
      new Account(new InstantCliques(context), TUNING.instantShare * crowding, 0),
      new Account(new SweptCliques(context), TUNING.sweptShare, 0),
      new Account(new RegrownCliques(context), TUNING.regrownShare, TUNING.regrownSteps),
      new Account(new NewCycles(context, lifter, emptyGaps), TUNING.cycleShare, warmUpSteps),
      new Account(new VariedCycles(context, lifter), TUNING.variationShare, warmUpSteps),
    ];
  }

  /** Starts a round of about `budget` work, at this step of the ascent. */
  open(budget: f64, step: i32): f64 {
    const { index, pool, filter } = this.context;
    const { accounts } = this;
    const growth = TUNING.poolGrowth * pool.windows + 4 * (index.order as f64) + TUNING.roomBySize * index.size + 200;
    const room = Math.min(pool.room as f64, growth);
    this.limit = room + pool.windows;
    this.budget = budget;
    this.step = step;
    this.shares = 0;
    for (let i = 0; i < accounts.length; i++) if (step >= accounts[i].firstStep) this.shares += accounts[i].share;
    this.turn = -1;
    return filter.open(room) + this.nextTurn();
  }

  /** Goes on with the round, or returns 0 if it is over. A turn ends with its credit, or with its room in the pool. */
  resume(): f64 {
    if (this.turn === this.accounts.length) return 0;
    const { pool } = this.context;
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
    account.credit = 0;
    this.budget += Math.max(0, credit - spent);
    return 1 + spent - start + this.nextTurn();
  }

  private nextTurn(): f64 {
    const { pool } = this.context;
    while (++this.turn < this.accounts.length) {
      const account = this.accounts[this.turn];
      if (account.share === 0 || this.step < account.firstStep) continue;
      const part = account.share < this.shares ? account.share / this.shares : 1;
      this.shares -= account.share;
      account.credit += part * this.budget;
      this.budget -= part * this.budget;
      // A finder with an overhead saves up until it can do as much again.
      if (account.credit < 2 * account.overhead) continue;
      this.turnLimit = part * (this.limit - pool.windows) + pool.windows;
      this.isPreparing = true;
      this.spent = account.finder.open();
      return this.spent;
    }
    return 0;
  }
}
