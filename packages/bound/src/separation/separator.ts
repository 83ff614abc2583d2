import { TUNING } from "../ascent/tuning.js";
import type { Task } from "../ascent/work.js";
import { cliqueFinders } from "./clique-finders.js";
import { cycleFinders } from "./cycle-finders.js";
import type { Field, Finder } from "./finder.js";

/** The work between two yields. */
const BATCH = 50_000;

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
  stats: string[] = [];
  private readonly accounts: Account[];

  constructor(
    private readonly field: Field,
    emptyGaps: Uint8Array | undefined,
  ) {
    const finders = [...cliqueFinders(field), ...cycleFinders(field, emptyGaps)];
    this.accounts = finders.map((finder) => ({ finder, credit: 0, overhead: 0, profit: 0, work: 0 }));
  }

  /** Does about `budget` work, at this step of the ascent. */
  *run(budget: number, step: number): Task {
    const { index, pool, intake } = this.field;
    const room = Math.min(pool.room, TUNING.growth * pool.windows + 4 * index.order + 200);
    const limit = pool.windows + room;
    yield* intake.open(room);

    const accounts = this.accounts.filter(({ finder }) => step >= finder.firstStep);
    const returns = accounts.map(({ profit, work }) => (work === 0 ? undefined : profit / work));
    const bestReturn = Math.max(Number.MIN_VALUE, ...returns.map((value) => value ?? 0));
    const shares = accounts.map(
      ({ finder }, i) => finder.share * Math.max(TUNING.least, Math.sqrt((returns[i] ?? bestReturn) / bestReturn)),
    );
    let rest = shares.reduce((sum, share) => sum + share);
    for (const [i, account] of accounts.entries()) {
      const part = Math.min(1, shares[i] / rest);
      rest -= shares[i];
      account.credit += part * budget;
      budget -= part * budget;
      // A finder with an overhead saves up until it can do as much again.
      const before = pool.count;
      if (account.credit >= 2 * account.overhead)
        budget += yield* this.spend(account, pool.windows + part * (limit - pool.windows));
      this.stats[i] = `${pool.count - before}@${shares[i].toFixed(1)}`;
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
