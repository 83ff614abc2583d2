import { compareNames } from "@tc/events/internal";
import type { Draft } from "./gather.js";
import { positionsIn, type Scope } from "./scope.js";
import { Tally } from "./tally.js";

/** Who took part in a story, and its figures. */
export interface Cast {
  /** The most telling first, which is the first centre unless a crowd rose. */
  readonly names: number[];
  readonly count: number;
  readonly expected: number;
  readonly events: number[];
}

const SAMPLE_SIZE = 32;

/** Goes through the records of one story after another. */
export class Caster {
  private readonly events: Tally;
  /** By record: the last visit that met it. Each centre of each story is one visit. */
  private readonly visits: Int32Array;
  private visit = 0;

  constructor(
    private readonly scope: Scope,
    eventCount: number,
  ) {
    this.events = new Tally(eventCount + 1);
    this.visits = new Int32Array(scope.records.count);
  }

  castOf(draft: Draft): Cast {
    const { scope, visits } = this;
    const { graph, records, amounts, across, totals, counts, eventIds, index } = scope;
    const { neighbors, twins, keys } = graph;
    const { centres, share } = draft;
    const [partners, events] = [scope.scratch.clear(), this.events.clear()];
    const [inside, lead] = [new Set(centres), draft.crowd === undefined ? centres[0] : -1];
    const firstVisit = this.visit + 1;
    let [count, sides, expected] = [0, 0, 0];
    for (const v of centres) {
      const [from, to] = positionsIn(scope, v, draft);
      let [seen, own] = [0, 0];
      for (let p = from; p < to; p++) {
        seen += amounts[p];
        if (!inside.has(neighbors[p])) partners.add(neighbors[p], across[p] || Number.MIN_VALUE);
        const event = eventIds[p] || eventIds[twins[p]];
        if (event > 0) events.add(event, 1);
      }
      const visit = ++this.visit;
      index.forEach(from, to, (record) => {
        const weight = records.weights === undefined ? 1 : records.weights[record];
        if (visits[record] < firstVisit) count += weight;
        if (visits[record] < visit) own += weight;
        visits[record] = visit;
      });
      // The rest of the log shows what is usual, with half a record for a vertex that has no rest. A flood in it is not.
      const rest = Math.max(0, totals[v] - seen) + 0.5;
      const recordsForOne = Math.min(own / seen, (Math.max(0, counts[v] - own) + (0.5 * counts[v]) / totals[v]) / rest);
      if (v !== lead) partners.add(v, seen || Number.MIN_VALUE);
      sides += own;
      const usual = draft.crowd === null ? totals[v] * share : (rest * share) / Math.max(1 - share, share);
      expected += (recordsForOne || 0) * usual * (draft.crowd === undefined ? this.partOf(v, inside, from, to) : 1);
    }

    // Neither a name that is everywhere tells much, nor one that came once.
    const telling = partners.keys.map(
      (u) => partners.amounts[u] * Math.log1p(partners.amounts[u] / (totals[u] * share + 1)),
    );
    const order = [...telling.keys()].sort(
      (a, b) => telling[b] - telling[a] || compareNames(keys[partners.keys[a]], keys[partners.keys[b]]),
    );
    return {
      names: [...(lead < 0 ? [] : [lead]), ...order.map((i) => partners.keys[i])],
      count,
      expected: draft.crowd === undefined ? expected : (expected * count) / sides,
      events: events.keys.sort((a, b) => events.amounts[b] - events.amounts[a] || a - b),
    };
  }

  /** A record counts once, however many centres it has. This is one centre's part of its own, outside some positions. */
  private partOf(v: number, centres: ReadonlySet<number>, from: number, to: number): number {
    const { graph, records, index } = this.scope;
    const { offsets, neighbors, twins } = graph;
    const outside = offsets[v + 1] - offsets[v] - (to - from);
    const draws = centres.size > 1 ? Math.min(SAMPLE_SIZE, outside) : 0;
    let sum = 0;
    for (let i = 0; i < draws; i++) {
      const drawn = offsets[v] + Math.floor((i * outside) / draws);
      const position = drawn < from ? drawn : drawn + to - from;
      if (!index.hasLists) {
        sum += neighbors[position] !== v && centres.has(neighbors[position]) ? 1 / 2 : 1;
        continue;
      }
      const record = index.firstAt(position);
      const links = records.positions.subarray(records.offsets[record], records.offsets[record + 1]);
      const names = new Set([v]);
      for (const p of links) for (const u of [neighbors[p], neighbors[twins[p]]]) if (centres.has(u)) names.add(u);
      sum += 1 / names.size;
    }
    return draws > 0 ? sum / draws : 1;
  }

  /** A story's records, counted from 0, in the log's order. */
  recordsOf(draft: Draft): Int32Array {
    const found: number[] = [];
    const visit = ++this.visit;
    for (const v of draft.centres) {
      this.scope.index.forEach(...positionsIn(this.scope, v, draft), (record) => {
        if (this.visits[record] < visit) found.push(record);
        this.visits[record] = visit;
      });
    }
    return Int32Array.from(found).sort();
  }
}
