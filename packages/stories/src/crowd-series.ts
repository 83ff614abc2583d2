import type { Scope } from "./scope.js";
import type { Series } from "./series.js";
import type { Tally } from "./tally.js";

/** Of the time in which anything happens, the log is at its usual rate or above for at least this share. */
const BUSY_SHARE = 0.1;
/** A rate is taken over the time that has so many records, which evens out chance. */
const LEAST_RECORDS = 10;

/**
 * The whole log has no others to follow. Its usual rate is that of its busy times, so that no working day is a rise:
 * the rate at which the median record comes.
 */
export function fillWithLog(series: Series, { usual, namesInRecord }: Scope): void {
  const { bins, traffic } = usual;
  const busyRate = (guess: number): number => {
    const span = Math.min(bins, Math.ceil((LEAST_RECORDS * namesInRecord) / guess));
    const rates = new Float64Array(bins - span + 1)
      .map((_, bin) => (traffic[bin + span] - traffic[bin]) / span)
      .filter((rate) => rate > 0)
      .sort();
    let [rest, at] = [rates.reduce((sum, rate) => sum + rate, 0) / 2, 0];
    while (at < (1 - BUSY_SHARE) * (rates.length - 1) && rest > rates[at]) rest -= rates[at++];
    return rates[at];
  };
  // At the mean rate, that time may be longer than a working day.
  const rate = busyRate(busyRate(traffic[bins] / bins));
  series.reset(bins);
  for (let bin = 0; bin < bins; bin++) {
    if (traffic[bin + 1] === traffic[bin]) continue;
    series.before[series.length] = rate * bin;
    series.after[series.length] = rate * (bin + 1);
    series.add(usual.middleOf(bin), traffic[bin + 1] - traffic[bin]);
  }
}

/** A group is one vertex with all that its members have. The tallies are by bin, and are overwritten. */
export function fillWithGroup(
  series: Series,
  members: readonly number[],
  { graph, amounts, across, usual }: Scope,
  ofMembers: Tally,
  ofPartners: Tally,
): void {
  const { offsets, times, neighbors } = graph;
  const inside = new Set(members);
  ofMembers.clear();
  ofPartners.clear();
  for (const v of members) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      ofMembers.add(usual.binOf(times[p]), amounts[p]);
      if (!inside.has(neighbors[p])) ofPartners.add(usual.binOf(times[p]), across[p]);
    }
  }
  const own = new Float64Array(ofMembers.keys.length + 1);
  series.reset(ofMembers.keys.length);
  for (const [i, bin] of Int32Array.from(ofMembers.keys).sort().entries()) {
    series.add(usual.middleOf(bin), ofMembers.amounts[bin]);
    own[i + 1] = own[i] + ofMembers.amounts[bin] + ofPartners.amounts[bin];
  }
  usual.spread(series, own);
}
