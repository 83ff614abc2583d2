import type { Peak } from "./peaks.js";
import { type Period, positionsIn, type Scope } from "./scope.js";

/** Of the time that either of two peaks lasts, both must last this share. */
const SAME_TIME = 0.15;
/** Of a peer's evidence, this share must be with the other peers. */
const COHESION = 0.35;

/**
 * Finds the peaks that rise with one as a group: at the same time, not far less surprisingly, and much with each other.
 * No one member of a group of ten holds much of another's rise, so this starts from all that strong ties reach, and drops
 * those who are too loosely bound until none is.
 */
export class Peers {
  /** By position: the index of the neighbour's peak that holds it, plus 1. */
  private readonly peakAt: Int32Array;
  /** By vertex: the number of the last group that took it in. */
  private readonly groups: Int32Array;
  private group = 0;

  constructor(
    private readonly peaks: readonly Peak[],
    private readonly scope: Scope,
  ) {
    this.peakAt = new Int32Array(scope.amounts.length);
    this.groups = new Int32Array(scope.graph.order);
    const { twins } = scope.graph;
    for (const [i, { from, to }] of peaks.entries()) for (let p = from; p < to; p++) this.peakAt[twins[p]] = i + 1;
  }

  /** The lead first. */
  of(lead: Peak): Peak[] {
    const { scope, groups } = this;
    const { amounts, graph } = scope;
    const [first, end] = positionsIn(scope, lead.vertex, lead);
    let reachable = 0;
    for (let p = first; p < end; p++) if (this.peerAcross(p, lead) !== undefined) reachable += amounts[p];
    if (reachable < COHESION * lead.seen) return [lead];

    let members = this.reachedFrom(lead);
    for (let size = 0; size !== members.length && members.length > 1; ) {
      size = members.length;
      for (const member of members) {
        const [from, to] = positionsIn(scope, member.vertex, member);
        let inside = 0;
        for (let p = from; p < to; p++) if (groups[graph.neighbors[p]] === this.group) inside += amounts[p];
        if (inside >= COHESION * member.seen) continue;
        if (member === lead) return [lead];
        groups[member.vertex] = 0;
      }
      members = members.filter(({ vertex }) => groups[vertex] === this.group);
    }
    return members;
  }

  private reachedFrom(lead: Peak): Peak[] {
    const { scope, groups } = this;
    const { amounts, graph, settings, scratch: ties } = scope;
    const { neighbors } = graph;
    const members = [lead];
    groups[lead.vertex] = ++this.group;
    for (const member of members) {
      const [from, to] = positionsIn(scope, member.vertex, member);
      ties.clear();
      for (let p = from; p < to; p++) ties.add(neighbors[p], amounts[p]);
      const strong = settings.strongShare * ties.amounts[ties.greatest()];
      for (let p = from; p < to; p++) {
        if (groups[neighbors[p]] === this.group || ties.amounts[neighbors[p]] < strong) continue;
        const peer = this.peerAcross(p, lead);
        if (peer === undefined) continue;
        groups[peer.vertex] = this.group;
        members.push(peer);
      }
    }
    return members;
  }

  /** The partner's peak at a position, if it could be the lead's peer. */
  private peerAcross(position: number, lead: Peak): Peak | undefined {
    const { settings, usual } = this.scope;
    const place = this.peakAt[position];
    if (place === 0) return undefined;
    const peak = this.peaks[place - 1];
    const isNear = !peak.isTold && peak.surprise >= settings.centreShare * lead.surprise;
    return isNear && overlapOf(peak, lead, usual.instant) >= SAME_TIME ? peak : undefined;
  }
}

/** The time that two periods share, as a part of the time that either covers. */
function overlapOf(a: Period, b: Period, instant: number): number {
  const both = Math.min(a.end, b.end) - Math.max(a.start, b.start) + instant;
  return both / (Math.max(a.end, b.end) - Math.min(a.start, b.start) + instant);
}
