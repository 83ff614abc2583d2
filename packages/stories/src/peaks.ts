import type { Period, Scope } from "./scope.js";
import { Series, surpriseOf } from "./series.js";
import { Tally } from "./tally.js";

/** A rise of one vertex. Its period is that of its core. */
export interface Peak extends Period {
  readonly vertex: number;
  /** The positions of the whole rise: from `from` up to, but without, `to`. */
  readonly from: number;
  readonly to: number;
  /** The evidence in the core, and the share of the vertex's total that is usual there. */
  readonly seen: number;
  readonly share: number;
  /** The part of `surprise` that is at who the main partner is. */
  readonly atPartner: number;
  /** How many partners the vertex ever has, any of which might have been that. */
  readonly partners: number;
  readonly surprise: number;
  /** A story tells it. */
  isTold: boolean;
}

/** The peaks of all vertices, by vertex and then by time. */
export function findPeaks(scope: Scope): Peak[] {
  const { graph, amounts, across, totals, usual, price, settings } = scope;
  const { order, offsets, neighbors, times } = graph;
  const { rise, peakPrice, partnerWeight } = settings;
  const mostPoints = offsets.reduce((most, end, v) => Math.max(most, end - (offsets[v - 1] ?? 0)), 0);
  const [series, own, positions] = [new Series(), new Float64Array(mostPoints + 1), new Int32Array(mostPoints + 1)];
  const [always, now] = [new Tally(order), new Tally(order)];
  const peaks: Peak[] = [];

  for (let v = 0; v < order; v++) {
    if (totals[v] * Math.log(rise) <= peakPrice) continue;
    series.reset(offsets[v + 1] - offsets[v]);
    always.clear();
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (series.add(times[p], amounts[p])) {
        positions[series.length - 1] = p;
        own[series.length] = own[series.length - 1];
      }
      own[series.length] += amounts[p] + across[p];
      always.add(neighbors[p], amounts[p]);
    }
    positions[series.length] = offsets[v + 1];
    usual.spread(series, own);

    for (const stretch of series.peaks(rise, peakPrice, price)) {
      const core = series.focus(stretch, rise);
      const [seen, share] = [series.seen(core), series.usual(core) / totals[v]];
      now.clear();
      for (let p = positions[core[0]]; p < positions[core[1] + 1]; p++) now.add(neighbors[p], amounts[p]);
      let atPartner = 0;
      for (const u of now.keys) {
        atPartner = Math.max(
          atPartner,
          partnerWeight * surpriseOf(now.amounts[u], seen, always.amounts[u] / totals[v]),
        );
      }
      // The peak was free to choose among 1 / share such stretches, so a few records close together prove little.
      const surprise = surpriseOf(seen, totals[v], share) + atPartner + Math.log(Math.min(1, share));
      if (!(surprise > 0)) continue;
      peaks.push({
        vertex: v,
        from: positions[stretch[0]],
        to: positions[stretch[1] + 1],
        start: series.ticks[core[0]],
        end: series.ticks[core[1]],
        seen,
        share,
        atPartner,
        partners: always.keys.length,
        surprise,
        isTold: false,
      });
    }
  }
  return peaks;
}
