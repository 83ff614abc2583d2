import { TUNING } from "../tuning.js";
import type { Task } from "../work.js";
import { cliqueFinders } from "./clique-finders.js";
import { CutFilter } from "./cut-filter.js";
import { cycleFinders } from "./cycle-finders.js";
import type { Context, Finder } from "./finder.js";
import { instantCliques } from "./instant-cliques.js";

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
  private readonly context: Context;
  private readonly accounts: Account[];

  constructor(parts: Omit<Context, "filter">, emptyGaps: Uint8Array | undefined) {
    const context = { ...parts, filter: new CutFilter(parts.pool, parts.points) };
    this.context = context;
    const finders = [instantCliques(context), ...cliqueFinders(context), ...cycleFinders(context, emptyGaps)];
    this.accounts = finders.map((finder) => ({ finder, credit: 0, overhead: 0, profit: 0, work: 0 }));
  }

  /** Does about `budget` work, at this step of the ascent. */
  *run(budget: number, step: number): Task {
    const { index, pool, filter } = this.context;
    const room = Math.min(
      pool.room,
      TUNING.poolGrowth * pool.windows + 4 * index.order + TUNING.roomBySize * index.size + 200,
    );
    const limit = pool.windows + room;
    yield* filter.open(room);

    const accounts = this.accounts.filter(({ finder }) => step >= finder.firstStep && finder.share > 0);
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
    const { pool, filter } = this.context;
    const { finder, credit } = account;
    const profitBefore = filter.profit;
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
    account.profit = account.profit / 2 + filter.profit - profitBefore;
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
    return finder.share * Math.max(TUNING.leastFavor, favor);
  });
}
