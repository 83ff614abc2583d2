import { Claims } from "./claims.js";
import type { Peak } from "./peaks.js";
import { Peers } from "./peers.js";
import { evidenceIn, type Period, positionsIn, type Scope } from "./scope.js";
import { surpriseOf } from "./series.js";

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

function middle(ends: number[]): number {
  return ends.sort((a, b) => a - b)[ends.length >> 1];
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
