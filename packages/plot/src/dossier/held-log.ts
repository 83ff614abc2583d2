import type { Records, TemporalGraph } from "@tc/model";
import { marksWithin, type Stretch } from "../scene.js";
import { shortened } from "../text.js";

const LONGEST_TEXT = 4000;

/** The interactions and records that a viewer holds: all of a log's, up to its limits. */
export interface HeldLog {
  /** By interaction, in order of time. */
  readonly lessers: Int32Array;
  readonly greaters: Int32Array;
  readonly ticks: Float64Array;
  /** By record: its number in the log, and where its links begin. */
  readonly numbers: Int32Array;
  readonly offsets: Int32Array;
  /** Twice an interaction's number, and 1 more where the record's source is its greater vertex. */
  readonly links: Int32Array;
  readonly weights?: Float64Array;
  /** Null for a text that is left out. */
  readonly texts?: readonly (string | null)[];
}

export interface Limits {
  /** A link is one interaction of one record. */
  readonly links: number;
  /** The characters of all texts. */
  readonly text: number;
}

/** What is kept first where not all can be. */
export interface Priority {
  /** The stretches of one story, or of one event, are kept together or not at all. */
  readonly stories: readonly (readonly Stretch[])[];
  readonly others: () => Iterable<readonly Stretch[]>;
  /** The text of other records than the stories' is left out, whatever the room. */
  readonly isSelection: boolean;
  /** Only `stories` and `others` are kept, whatever the room. */
  readonly isCut: boolean;
}

/** Without records, each interaction stands for one. */
export function heldLog(
  graph: TemporalGraph,
  records: Records | undefined,
  priority: Priority,
  limits: Limits,
): HeldLog {
  const { neighbors, twins, times } = graph;
  const ranks = ranksOf(graph, records, priority, limits.links);
  const kept = twins.filter((p) => p <= twins[p] && ranks[p] > 0).sort((p, q) => times[p] - times[q] || p - q);
  const interactions = {
    lessers: kept.map((p) => neighbors[twins[p]]),
    greaters: kept.map((p) => neighbors[p]),
    ticks: Float64Array.from(kept, (p) => times[p]),
  };
  if (records === undefined) {
    const offsets = Int32Array.from({ length: kept.length + 1 }, (_, i) => i);
    const links = kept.map((p, i) => 2 * i + Number(!graph.isSource(p)));
    return { ...interactions, numbers: offsets.subarray(1), offsets, links };
  }

  const linkAt = new Int32Array(times.length).fill(-1);
  for (const [i, p] of kept.entries()) [linkAt[twins[p]], linkAt[p]] = [2 * i + 1, 2 * i];
  const [numbers, offsets, links, recordRanks]: number[][] = [[], [0], [], []];
  for (let record = 0; record < records.count; record++) {
    let rank = Infinity;
    for (let link = records.offsets[record]; link < records.offsets[record + 1]; link++) {
      const p = records.positions[link];
      if (linkAt[p] < 0) continue;
      links.push(linkAt[p]);
      rank = Math.min(rank, ranks[p]);
    }
    if (rank === Infinity) continue;
    numbers.push(record + 1);
    offsets.push(links.length);
    recordRanks.push(rank);
  }
  const { weights, texts } = records;
  const lastRank = priority.isSelection ? priority.stories.length : Infinity;
  return {
    ...interactions,
    ...{ numbers: Int32Array.from(numbers), offsets: Int32Array.from(offsets), links: Int32Array.from(links) },
    weights: weights && Float64Array.from(numbers, (number) => weights[number - 1]),
    texts: texts && textsOf((i) => texts.at(numbers[i] - 1) ?? "", recordRanks, lastRank, limits.text),
  };
}

/** By position: the place, from 1, of the first group of stretches that keeps its interaction; 0 where it is left out. */
function ranksOf(
  graph: TemporalGraph,
  records: Records | undefined,
  { stories, others, isCut }: Priority,
  most: number,
): Int32Array {
  const { twins } = graph;
  const costs = new Int32Array(twins.length).fill(records === undefined ? 1 : 0);
  for (const p of records?.positions ?? []) costs[twins[p]] = ++costs[p];
  const isWhole = !isCut && (records?.positions.length ?? graph.size) <= most;
  const ranks = new Int32Array(twins.length);
  let [room, rank] = [isWhole ? Infinity : most, 0];
  const keep = (stretches: readonly Stretch[]): void => {
    const taken: number[] = [];
    let cost = 0;
    rank++;
    for (const { vertex, start, end } of stretches) {
      const [from, to] = marksWithin(graph, vertex, start, end);
      for (let p = from; p < to && cost <= room; p++) {
        if (ranks[p] > 0) continue;
        ranks[p] = ranks[twins[p]] = rank;
        cost += costs[p];
        taken.push(p);
      }
    }
    if (cost <= room) room -= cost;
    else for (const p of taken) ranks[p] = ranks[twins[p]] = 0;
  };
  stories.forEach(keep);
  for (const stretches of isWhole ? [] : others()) {
    if (room <= 0) break;
    keep(stretches);
  }
  return isWhole ? ranks.map((each) => each || rank + 1) : ranks;
}

function textsOf(
  textAt: (i: number) => string,
  ranks: readonly number[],
  lastRank: number,
  most: number,
): (string | null)[] {
  const texts = Array<string | null>(ranks.length).fill(null);
  let room = most;
  for (const i of [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b])) {
    if (ranks[i] > lastRank || room <= 0) break;
    const text = shortened(textAt(i), LONGEST_TEXT);
    texts[i] = text;
    room -= text.length;
  }
  return texts;
}
