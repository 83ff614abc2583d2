import type { Peak } from "./peaks.js";
import { Peers } from "./peers.js";
import { evidenceIn, type Period, positionsIn, type Scope } from "./scope.js";
import { surpriseOf } from "./series.js";
import { Tally } from "./tally.js";

/** A story before it is put in the log's names and times. */
export interface Draft extends Period {
  /** The most telling first. */
  readonly centres: number[];
  /** The share of a centre's total that is usual in the period. */
  readonly share: number;
  readonly surprise: number;
  readonly isNotable: boolean;
  /** For the rise of a crowd: its group, or null for the whole log. */
  readonly crowd?: string | null;
}

/** Stories this far down the ranks, and far from notable, are not worth the time of finding their peers and twins. */
export const LEAST_GROUPED = 3000;

/**
 * Tells each rise once. In order of surprise, a peak joins the earlier story that holds most of it, if that is enough, or
 * else starts one with what no story holds.
 */
export function gather(peaks: readonly Peak[], scope: Scope): Draft[] {
  const { graph, settings, totals } = scope;
  const claims = new Claims(scope, peaks.length);
  const peers = new Peers(peaks, scope);
  const told: { group: Peak[]; joined: Peak[]; novelty: number }[] = [];
  const ranked = peaks.toSorted(
    (a, b) => b.surprise - a.surprise || a.start - b.start || (graph.keys[a.vertex] < graph.keys[b.vertex] ? -1 : 1),
  );
  for (const peak of ranked) {
    if (peak.isTold) continue;
    const { story, share, held } = claims.on(peak);
    peak.isTold = true;
    // A busy vertex goes on with its usual business during a story, which need account only for the rest.
    const unusual = 1 - (cautiousShare(peak, scope) * totals[peak.vertex]) / peak.seen;
    if (share > 0 && share >= settings.joinShare * unusual) {
      told[story - 1].joined.push(peak);
      continue;
    }
    const isFaint = told.length >= LEAST_GROUPED && peak.surprise < scope.threshold / 2;
    const group = isFaint ? [peak] : peers.of(peak);
    told.push({ group, joined: [], novelty: 1 - held });
    for (const peer of group) {
      peer.isTold = true;
      claims.claim(peer, told.length);
    }
  }

  return told.map(({ group, joined, novelty }): Draft => {
    const [lead] = group;
    const middle = (ends: number[]): number => ends.sort((a, b) => a - b)[ends.length >> 1];
    const start = Math.min(lead.start, -middle(group.map(({ start }) => -start)));
    const end = Math.max(lead.end, middle(group.map(({ end }) => end)));
    const isCentre = (peak: Peak): boolean =>
      peak.surprise >= Math.max(settings.centreShare * lead.surprise, Math.min(lead.surprise, scope.threshold) / 2) &&
      2 * evidenceIn(scope, peak.vertex, { start, end }) >= peak.seen;
    const others = [...group.slice(1), ...joined.filter(isCentre)].sort((a, b) => b.surprise - a.surprise);
    const centres = [...new Set([lead, ...others].map(({ vertex }) => vertex))];
    const weight = novelty * (isPassive(scope, centres, lead) ? settings.passiveShare : 1);
    const { clock } = scope.usual.sharesOf(lead);
    const least =
      surpriseOf(lead.seen, totals[lead.vertex], cautiousShare(lead, scope)) +
      Math.max(0, lead.atPartner - Math.log(lead.partners));
    const surprise = weight * lead.surprise;
    const share = (lead.share * scope.usual.sharesOf({ start, end }).clock) / clock;
    return { centres, start, end, share, surprise, isNotable: weight * least > scope.threshold };
  });
}

/**
 * The mixed usual is too low wherever the whole log is busy. This is the greatest of it, the share of the others' traffic,
 * and that of all traffic, since a hub has too few others to go by.
 */
function cautiousShare(peak: Peak, { usual, settings: { trafficShare } }: Scope): number {
  const { clock, traffic } = usual.sharesOf(peak);
  return Math.max(peak.share, (peak.share - (1 - trafficShare) * clock) / trafficShare || 0, traffic);
}

/** Whether the timeline explains most of the centres' interactions by others than them. */
function isPassive(scope: Scope, centres: readonly number[], period: Period): boolean {
  const { graph, amounts, eventIds } = scope;
  const inside = new Set(centres);
  let balance = 0;
  for (const v of centres) {
    const [from, to] = positionsIn(scope, v, period);
    for (let p = from; p < to; p++)
      balance += eventIds[p] > 0 || inside.has(graph.neighbors[p]) ? amounts[p] : -amounts[p];
  }
  return balance < 0;
}

/** Which story, counted from 1, first told each interaction. A story tells whole records. */
class Claims {
  private readonly stories: Int32Array;
  private readonly isRecordTold: Uint8Array;
  private readonly votes: Tally;

  constructor(
    private readonly scope: Scope,
    mostStories: number,
  ) {
    this.stories = new Int32Array(scope.amounts.length);
    this.isRecordTold = new Uint8Array(scope.index.hasLists ? scope.records.count : 0);
    this.votes = new Tally(mostStories + 1);
  }

  claim({ from, to }: Peak, story: number): void {
    const { stories, isRecordTold } = this;
    const { graph, records, index } = this.scope;
    const take = (p: number): void => {
      if (stories[p] === 0) stories[p] = stories[graph.twins[p]] = story;
    };
    for (let p = from; p < to; p++) take(p);
    if (!index.hasLists) return;
    index.forEach(from, to, (record) => {
      if (isRecordTold[record]++ > 0) isRecordTold[record] = 1;
      else
        for (let link = records.offsets[record]; link < records.offsets[record + 1]; link++)
          take(records.positions[link]);
    });
  }

  /** The story that has the greatest share of a peak, and the share that all stories hold. */
  on({ from, to }: Peak): { story: number; share: number; held: number } {
    const { stories } = this;
    const { amounts, graph } = this.scope;
    const votes = this.votes.clear();
    let all = 0;
    let held = 0;
    for (let p = from; p < to; p++) {
      const story = stories[p] || this.beside(graph.neighbors[p], graph.twins[p]);
      all += amounts[p];
      if (stories[p] > 0) held += amounts[p];
      if (story > 0) votes.add(story, amounts[p]);
    }
    const story = votes.greatest();
    return { story, share: story < 0 ? 0 : votes.amounts[story] / all, held: held / all };
  }

  /**
   * The first story that a vertex is in at the very instant of one of its positions, or 0. Many exports give a post one row for each
   * name, so two players whom the same fans name at once are one story, though they never meet.
   */
  private beside(v: number, position: number): number {
    const { graph, settings } = this.scope;
    const { times, offsets } = graph;
    let first = position;
    let last = position;
    while (last - first < settings.company && first > offsets[v] && times[first - 1] === times[position]) first--;
    while (last - first < settings.company && last + 1 < offsets[v + 1] && times[last + 1] === times[position]) last++;
    if (last - first >= settings.company) return 0;
    let story = 0;
    for (let p = first; p <= last; p++)
      if (this.stories[p] > 0 && (story === 0 || this.stories[p] < story)) story = this.stories[p];
    return story;
  }
}
