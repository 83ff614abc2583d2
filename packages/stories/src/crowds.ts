import { fillWithGroup, fillWithLog } from "./crowd-series.js";
import type { Draft } from "./gather.js";
import type { Peak } from "./peaks.js";
import { evidenceIn, holds, occupied, type Period, type Scope } from "./scope.js";
import { Series, type Stretch, surpriseOf } from "./series.js";
import { Tally } from "./tally.js";

/** Fewer vertices than this are told as peers. */
const LEAST_CROWD = 5;
/** Of a crowd's evidence, this share must be what an even rise of all its members would give. */
const EVEN_SHARE = 0.8;
/** A rise of the whole log that comes this often is its rhythm, and only the greatest is notable. */
const RHYTHM = 3;
/** What keeps this share of its surprise against a risen crowd is a story of its own. */
const OWN_SHARE = 0.5;

/** A rise of the whole log or of a group, which may yet turn out to be that of a few members. */
interface Rise extends Period {
  readonly seen: number;
  readonly usual: number;
  readonly total: number;
  readonly surprise: number;
}

/** The rises of the whole log and of each group. The peaks that they account for become told. */
export function crowdRises(peaks: readonly Peak[], groups: ReadonlyMap<string, number[]>, scope: Scope): Draft[] {
  const { graph, usual, namesInRecord } = scope;
  if (graph.order < LEAST_CROWD) return [];
  const series = new Series();
  const tell = (rises: Rise[], members: readonly number[], crowd: string | null): Draft[] => {
    if (rises.length === 0) return [];
    const inside = crowd === null ? undefined : new Set(members);
    const own = inside === undefined ? peaks : peaks.filter(({ vertex }) => inside.has(vertex));
    return rises.flatMap((rise) => draftOf(rise, members, own, scope) ?? []).map((draft) => ({ ...draft, crowd }));
  };

  fillWithLog(series, scope);
  const ofLog = tell(risesOf(series, scope), [...graph.keys.keys()], null).sort((a, b) => b.surprise - a.surprise);
  const rhythm = ofLog[RHYTHM - 1]?.surprise ?? 0;
  const drafts = ofLog.map((draft, i) => ({ ...draft, isNotable: i === 0 || OWN_SHARE * draft.surprise > rhythm }));

  const bins = [new Tally(usual.bins), new Tally(usual.bins)] as const;
  // A group that only keeps its share of the traffic has no rise of its own.
  const isOfLog = (rise: Rise): boolean => {
    const left = surpriseOf(rise.seen, rise.total, usual.sharesOf(rise).traffic) / namesInRecord;
    return ofLog.some((draft) => holds(draft, rise)) ? isExplained(rise, left, scope) : left < scope.threshold;
  };
  for (const [group, members] of groups) {
    if (members.length < LEAST_CROWD || members.length === graph.order) continue;
    fillWithGroup(series, members, scope, ...bins);
    const rises = risesOf(series, scope).filter((rise) => !isOfLog(rise));
    drafts.push(...tell(rises, members, group));
  }
  return drafts;
}

function risesOf(series: Series, { usual, settings, threshold, price, namesInRecord }: Scope): Rise[] {
  const riseAt = (core: Stretch): Rise => {
    const [first, last] = core.map((point) => usual.binOf(series.ticks[point]));
    const [seen, expected] = [series.seen(core), series.usual(core)];
    return {
      ...{ start: usual.startOf(first), end: Math.ceil(usual.startOf(last + 1)) - 1 },
      ...{ seen, usual: expected, total: series.sums[series.length] },
      // A record is evidence for each of its names.
      surprise: (seen * Math.log(seen / expected) - seen + expected) / namesInRecord,
    };
  };
  return series
    .peaks(settings.crowdRise, threshold, price + usual.width)
    .map((stretch) => riseAt(series.focus(stretch, settings.crowdRise)))
    .filter(({ surprise }) => surprise > threshold);
}

/** The story of a rise, unless a few members account for it. `peaks` are the members' own. */
function draftOf(rise: Rise, members: readonly number[], peaks: readonly Peak[], scope: Scope): Draft | undefined {
  const { totals, usual, namesInRecord } = scope;
  const present: { v: number; amount: number }[] = [];
  const odds = rise.seen / Math.max(1, rise.total - rise.seen);
  let even = 0;
  for (let i = 0; i < members.length; i++) {
    const v = members[i];
    const amount = evidenceIn(scope, v, rise);
    if (amount === 0) continue;
    const due = (totals[v] - amount) * odds;
    even += Math.min(amount, due + 2 * Math.sqrt(due) + 1);
    present.push({ v, amount });
  }
  if (even < EVEN_SHARE * rise.seen || present.length < LEAST_CROWD) return undefined;

  const risenRate = rise.seen / rise.total / usual.sharesOf(rise).clock;
  const isPart = (peak: Peak): boolean => {
    const share = Math.max(peak.share, risenRate * usual.sharesOf(peak).clock);
    return isExplained(peak, surpriseOf(peak.seen, totals[peak.vertex], share) + peak.atPartner, scope);
  };
  const during = peaks.filter(({ vertex, start, end, seen }) => {
    if (start > rise.end || end < rise.start) return false;
    const both = { start: Math.max(start, rise.start), end: Math.min(end, rise.end) };
    return 2 * evidenceIn(scope, vertex, both) >= seen;
  });
  const apart = during.reduce((sum, peak) => sum + (isPart(peak) ? 0 : peak.seen), 0);
  if (namesInRecord * apart > 2 * (1 - EVEN_SHARE) * rise.seen) return undefined;
  for (const peak of during) peak.isTold ||= isPart(peak);
  const centres = present.sort((a, b) => b.amount - a.amount).map(({ v }) => v);
  const { surprise } = rise;
  return { ...occupied(centres, rise, scope), centres, share: rise.usual / rise.total, surprise, isNotable: true };
}

function isExplained({ surprise }: { surprise: number }, left: number, { threshold }: Scope): boolean {
  return left < Math.max(threshold, OWN_SHARE * surprise);
}
