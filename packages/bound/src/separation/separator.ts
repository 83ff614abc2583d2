import type { Task } from "../ascent/work.js";
import { cliqueFinders } from "./clique-finders.js";
import { cycleFinders } from "./cycle-finders.js";
import type { Field, Finder } from "./finder.js";
import { Intake } from "./intake.js";

/** The work between two yields. */
const BATCH = 50_000;
/** A finder that finds nothing keeps this part of its share. */
const LEAST_FAVOR = 0.2;

interface Account {
  readonly finder: Finder;
  /** Work that it may still do. */
  credit: number;
  /** The work of its last `prepare`. */
  overhead: number;
  /** Fading sums of the violations that it found, and of its work. */
  profit: number;
  work: number;
}

/** Adds violated rows to the pool. It shares the work among the finders, and favours those that pay. */
export class Separator {
  private readonly field: Field;
  private readonly accounts: Account[];

  constructor(ground: Omit<Field, "intake">, emptyGaps: Uint8Array | undefined) {
    const field = { ...ground, intake: new Intake(ground.pool, ground.points) };
    this.field = field;
    const finders = [...cliqueFinders(field), ...cycleFinders(field, emptyGaps)];
    this.accounts = finders.map((finder) => ({ finder, credit: 0, overhead: 0, profit: 0, work: 0 }));
  }

  /** Does about `budget` work, at this step of the ascent. */
  *run(budget: number, step: number): Task {
    const { index, pool, intake } = this.field;
    // New rows upset the weights, so a round grows the pool by about half at most.
    const room = Math.min(pool.room, pool.windows / 2 + 4 * index.order + 200);
    const limit = pool.windows + room;
    yield* intake.open(room);

    const accounts = this.accounts.filter(({ finder }) => step >= finder.firstStep);
    const shares = sharesOf(accounts);
    let rest = shares.reduce((sum, share) => sum + share);
    for (const [i, account] of accounts.entries()) {
      const part = Math.min(1, shares[i] / rest);
      rest -= shares[i];
      account.credit += part * budget;
      budget -= part * budget;
      // A finder with an overhead saves up until it can do as much again.
      if (account.credit < 2 * account.overhead) continue;
      budget += yield* this.spend(account, pool.windows + part * (limit - pool.windows));
    }
  }

  /** Runs a finder until its credit is gone or the pool has `limit` windows, and returns the credit left over. */
  private *spend(account: Account, limit: number): Task<number> {
    const { pool, intake } = this.field;
    const { finder, credit } = account;
    const profitBefore = intake.profit;
    let spent = 0;
    for (const work of finder.prepare?.() ?? []) {
      spent += work;
      yield work;
    }
    account.overhead = spent;
    for (let work = 1; work > 0 && spent < credit && pool.windows < limit; ) {
      const start = spent;
      do {
        work = finder.attempt();
        spent += work;
      } while (work > 0 && spent < Math.min(credit, start + BATCH) && pool.windows < limit);
      yield spent - start;
    }
    account.profit = account.profit / 2 + intake.profit - profitBefore;
    account.work = account.work / 2 + spent;
    account.credit = 0;
    return Math.max(0, credit - spent);
  }
}

/** The finders' shares, scaled by the root of their profit for work, against the best. One that has not run is the best. */
function sharesOf(accounts: readonly Account[]): number[] {
  const best = Math.max(Number.MIN_VALUE, ...accounts.map(({ profit, work }) => (work > 0 ? profit / work : 0)));
  return accounts.map(({ finder, profit, work }) => {
    const favor = work > 0 ? Math.sqrt(profit / work / best) : 1;
    return finder.share * Math.max(LEAST_FAVOR, favor);
  });
}
