import type { Peak } from "./peaks.js";
import type { Scope } from "./scope.js";
import { Tally } from "./tally.js";

/** Which story, counted from 1, first told each interaction. A story tells whole records. */
export class Claims {
  private readonly stories: Int32Array;
  private readonly isRecordTold: Uint8Array;
  private readonly hasCompany: Uint8Array;
  private readonly votes: Tally;

  constructor(
    private readonly scope: Scope,
    mostStories: number,
  ) {
    this.stories = new Int32Array(scope.amounts.length);
    this.isRecordTold = new Uint8Array(scope.index.hasLists ? scope.records.count : 0);
    this.hasCompany = companyOf(scope);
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
      const story = stories[p] || (this.hasCompany[p] && this.beside(graph.neighbors[p], graph.twins[p]));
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
    const { times, offsets } = this.scope.graph;
    let p = position;
    while (p > offsets[v] && times[p - 1] === times[position]) p--;
    let story = 0;
    for (; p < offsets[v + 1] && times[p] === times[position]; p++)
      if (this.stories[p] > 0 && (story === 0 || this.stories[p] < story)) story = this.stories[p];
    return story;
  }
}

/** By position: 1 where the neighbour meets a few others too at that very instant. */
function companyOf({ graph: { order, offsets, times, twins }, settings }: Scope): Uint8Array {
  const hasCompany = new Uint8Array(times.length);
  for (let v = 0; v < order; v++) {
    for (let first = offsets[v], end = first; first < offsets[v + 1]; first = end) {
      while (end < offsets[v + 1] && times[end] === times[first]) end++;
      if (end - first > 1 && end - first <= settings.company)
        for (let p = first; p < end; p++) hasCompany[twins[p]] = 1;
    }
  }
  return hasCompany;
}
