import { type Peak, peakAt } from "./peaks.js";
import { type Period, positionsIn, type Scope } from "./scope.js";

/** Of the time that either of two peaks lasts, both must last this share. */
const SAME_TIME = 0.15;
/** Of a peer's evidence, this share must be with the other peers. */
const COHESION = 0.35;

/**
 * A peak with those that rise with it as a group: at the same time, not far less surprisingly, and much with each other.
 * No one member of a group of ten holds much of another's rise, so this starts from all that strong ties reach, and drops
 * those who are too loosely bound until none is.
 */
export function peersOf(lead: Peak, peaks: readonly Peak[], scope: Scope): Peak[] {
  const { graph, amounts, settings, usual, scratch: ties } = scope;
  const { neighbors, twins } = graph;
  const isPeer = (peak: Peak | undefined): peak is Peak =>
    peak !== undefined &&
    !peak.isTold &&
    peak.surprise >= settings.centreShare * lead.surprise &&
    overlapOf(peak, lead, usual.instant) >= SAME_TIME;

  const group = new Map([[lead.vertex, lead]]);
  for (const member of group.values()) {
    const [from, to] = positionsIn(scope, member.vertex, member);
    ties.clear();
    for (let p = from; p < to; p++) ties.add(neighbors[p], amounts[p]);
    const strong = settings.strongShare * ties.amounts[ties.greatest()];
    for (let p = from; p < to; p++) {
      if (group.has(neighbors[p]) || ties.amounts[neighbors[p]] < strong) continue;
      const peak = peakAt(peaks, twins[p]);
      if (isPeer(peak)) group.set(peak.vertex, peak);
    }
  }

  for (let size = 0; size !== group.size && group.size > 1; ) {
    size = group.size;
    for (const member of group.values()) {
      const [from, to] = positionsIn(scope, member.vertex, member);
      let inside = 0;
      for (let p = from; p < to; p++) if (group.has(neighbors[p])) inside += amounts[p];
      if (inside >= COHESION * member.seen) continue;
      if (member === lead) return [lead];
      group.delete(member.vertex);
    }
  }
  return [...group.values()];
}

/** The time that two periods share, as a part of the time that either covers. */
function overlapOf(a: Period, b: Period, instant: number): number {
  const both = Math.min(a.end, b.end) - Math.max(a.start, b.start) + instant;
  return both / (Math.max(a.end, b.end) - Math.min(a.start, b.start) + instant);
}
