import type { Draft } from "./gather.js";
import { holds, occupied, positionsIn, type Scope } from "./scope.js";
import { Series } from "./series.js";

/** Stories hold at least this share of the traffic in a gathering, and this much of what they lack in the whole log. */
const [LEAST_SHARE, SHARE_OF_REST] = [0.5, 0.2];
/** A share cannot rise far, so the chain is tried against a rate just above it. */
const SLIGHT_RISE = 1.05;
/** A story is part of a gathering where this share of its evidence is with the centres of others. */
const LEAST_MINGLING = 0.02;
/** A gathering has so many stories, and centres: a number, and a share of all vertices. */
const [LEAST_STORIES, LEAST_CENTRES, CENTRES_SHARE] = [5, 20, 0.25];
/** Its typical story lasts this share of it. Stories that follow one another, as through a shift, are no gathering. */
const AT_ONCE = 1 / 3;

/**
 * Makes one story of many that run into each other all over the log, as at a school's lunch break. The log is hardly
 * busier then, but nearly all that happens is in some story. Matches that are only played at one time stay apart.
 */
export function joinGatherings(drafts: readonly Draft[], scope: Scope): readonly Draft[] {
  const { graph, usual, settings, price } = scope;
  const notable = drafts.filter(({ isNotable }) => isNotable).sort((a, b) => b.surprise - a.surprise);
  const leastCentres = Math.max(LEAST_CENTRES, CENTRES_SHARE * graph.order);
  if (notable.length < LEAST_STORIES || mostAtOnce(notable) < (AT_ONCE / 2) * leastCentres) return drafts;
  const { byBin, mingling } = toldEvidence(notable, scope);
  const mean = byBin.reduce((sum, amount) => sum + amount, 0) / usual.traffic[usual.bins];
  const level = Math.max(LEAST_SHARE, mean + SHARE_OF_REST * (1 - mean));
  const series = new Series();
  series.reset(usual.bins);
  for (const [bin, amount] of byBin.entries()) {
    if (amount === 0) continue;
    series.before[series.length] = level * usual.traffic[bin];
    series.after[series.length] = level * usual.traffic[bin + 1];
    series.add(usual.middleOf(bin), amount);
  }

  const [joined, gatherings] = [new Set<Draft>(), [] as Draft[]];
  for (const [first, last] of series.peaks(SLIGHT_RISE, settings.peakPrice, price + usual.width)) {
    const period = { start: series.ticks[first] - usual.width / 2, end: series.ticks[last] + usual.width / 2 };
    const parts = mingling.filter((draft) => holds(period, draft));
    const isThere = (v: number): boolean => occupied([v], period, scope).start < Infinity;
    const centres = [...new Set(parts.flatMap(({ centres }) => centres))].filter(isThere);
    if (parts.length < LEAST_STORIES || centres.length < leastCentres) continue;
    const { start, end } = occupied(centres, period, scope);
    const surprise = parts.reduce((sum, part) => sum + part.surprise, 0);
    const lasting = parts.reduce((sum, part) => sum + part.surprise * (part.end - part.start + usual.instant), 0);
    if (lasting < AT_ONCE * surprise * (end - start)) continue;
    for (const part of parts) joined.add(part);
    const { clock, traffic } = usual.sharesOf({ start, end });
    const share = (1 - settings.trafficShare) * clock + settings.trafficShare * traffic;
    gatherings.push({ start, end, centres, share, surprise, isNotable: true, crowd: null });
  }
  return [...gatherings, ...drafts.filter((draft) => !joined.has(draft))];
}

/** The most centres that stories have at one time. Where they are few, the pass over all evidence is saved. */
function mostAtOnce(drafts: readonly Draft[]): number {
  const changes = drafts.flatMap(({ start, end, centres }) => [
    { tick: start, change: centres.length },
    { tick: end + 1, change: -centres.length },
  ]);
  let [now, most] = [0, 0];
  for (const { change } of changes.sort((a, b) => a.tick - b.tick)) {
    now += change;
    most = Math.max(most, now);
  }
  return most;
}

/** The evidence of the stories' centres in each bin, and the stories whose centres meet those of others. */
function toldEvidence(drafts: readonly Draft[], scope: Scope): { byBin: Float64Array; mingling: Draft[] } {
  const { graph, amounts, usual } = scope;
  const stories = new Int32Array(amounts.length);
  for (let i = drafts.length - 1; i >= 0; i--) {
    for (const v of drafts[i].centres) stories.fill(i + 1, ...positionsIn(scope, v, drafts[i]));
  }
  const [byBin, all, mingled] = [usual.bins, drafts.length + 1, drafts.length + 1].map(
    (size) => new Float64Array(size),
  );
  for (let p = 0; p < stories.length; p++) {
    if (stories[p] === 0) continue;
    const other = stories[graph.twins[p]];
    all[stories[p]] += amounts[p];
    byBin[usual.binOf(graph.times[p])] += amounts[p];
    if (other > 0 && other !== stories[p]) mingled[stories[p]] += amounts[p];
  }
  return { byBin, mingling: drafts.filter((_, i) => mingled[i + 1] >= LEAST_MINGLING * all[i + 1]) };
}
