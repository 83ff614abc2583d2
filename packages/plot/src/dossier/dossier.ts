import { EVENT_ORDERS, type EventOrder, events } from "@tc/events";
import { placeIntervals, Savings, termsOf } from "@tc/events/internal";
import type { GraphInput, Timeline } from "@tc/model";
import { firstAbove, toNumber } from "@tc/model/internal";
import { tickOf } from "../clock.js";
import { checkOptions, type PageOptions, type PlottedResult, type RowOrder } from "../options.js";
import { rowsOf } from "../rows.js";
import { marksWithin, type Scene, type Staging, type Stretch, stage } from "../scene.js";
import { activityOf, type Series } from "../series.js";
import { type Card, cardMaker, type Telling } from "../telling.js";
import { shortened } from "../text.js";
import { type HeldLog, heldLog, type Limits } from "./held-log.js";

/** A file is sent around and must open quickly. A viewer in an application is bound only by the browser's memory. */
export const LIMITS = {
  file: { links: 1_500_000, text: 12_000_000 },
  memory: { links: 20_000_000, text: 150_000_000 },
} as const satisfies Record<string, Limits>;

/** A course takes longer to work out than all else about a story. */
const MOST_COURSES = 2000;
export const COURSE_STEPS = 50;
/** What is usual is kept to this fraction of its peak, which is finer than a pixel. */
export const USUAL_LEVELS = 200;
const [LONGEST_WHO, LONGEST_EXAMPLE] = [110, 280];

/** All that the viewer shows, as plain data. It has every vertex, interval and story, and as much else as its limits allow. */
export interface Dossier {
  /** A name is empty where it is the id. */
  readonly scene: Omit<Scene, "offsets" | "times" | "neighbors" | "states">;
  readonly log: HeldLog;
  /** By interval of the cover: the figures of its event that its interactions do not give. */
  readonly events: { ids: Int32Array; alone: Int32Array; savings: Float64Array };
  readonly stories?: Stories;
  /** What the caller asked for: how the lists open, and how long they may be. */
  readonly asked: { order: EventOrder; sort?: RowOrder; top?: number; maxRows?: number };
}

export interface Stories {
  readonly cards: readonly Card[];
  readonly notable: number;
  readonly noun: string;
  readonly weight?: string;
  readonly activity: Series;
  /** How many interactions each story's centres have in it, held or not. */
  readonly marks: Int32Array;
  /** By story, for the first ones: its course, whose steps begin at `offsets`. */
  readonly courses: Record<"starts" | "widths" | "peaks" | "counts", Float64Array> & {
    offsets: Int32Array;
    usual: Uint8Array;
  };
}

export function dossierOf(
  input: GraphInput,
  plotted: Timeline | PlottedResult,
  options: PageOptions,
  telling?: Telling,
  limits: Limits = LIMITS.memory,
): Dossier {
  checkOptions(options);
  const { order = EVENT_ORDERS[0], sort, top, maxRows = Infinity } = options;
  // It checks these two options.
  events([], new Map(), { top, order });
  const staging = stage(input, plotted, options, { top: 1, maxPartners: 1 });
  const { scene, graph } = staging;
  const { offsets, times, neighbors, states, ...bare } = scene;
  const stories = telling && storiesOf(staging, telling);
  const isCut = maxRows < graph.order;

  const figures = eventsOf(staging);
  const others = (): Iterable<Stretch[]> =>
    isCut
      ? rowsOf(scene, sort ?? "start", maxRows).map((vertex) => [{ vertex, start: -Infinity, end: Infinity }])
      : byRank(scene, figures.ids);
  const priority = {
    stories: stories?.cards.map(({ centres, start, end }) => centres.map((vertex) => ({ vertex, start, end }))) ?? [],
    ...{ others, isCut, isSelection: telling !== undefined && telling.stories.length < telling.notable },
  };
  return {
    scene: { ...bare, names: scene.names.map((name, v) => (name === scene.keys[v] ? "" : name)) },
    log: heldLog(graph, telling?.records, priority, limits),
    events: figures,
    stories,
    asked: { order, sort, top: telling || top === Infinity ? undefined : top, maxRows: isCut ? maxRows : undefined },
  };
}

/** The figures that `events` gives, without an object for each of what may be millions. */
function eventsOf({ scene: { cover }, graph, result }: Staging): Dossier["events"] {
  const placed = placeIntervals(graph, result.timeline);
  const most = placed.byVertex.reduce((count, { length }) => Math.max(count, length), 0);
  const reckoner = new Savings(graph, placed, termsOf(result, {}, most));
  const { length } = cover.starts;
  const [ids, alone, savings] = [new Int32Array(length), new Int32Array(length), new Float64Array(length)];
  for (const [v, intervals] of placed.byVertex.entries()) {
    const [first, end] = [cover.offsets[v], cover.offsets[v + 1]];
    for (const [k, interval] of intervals.entries()) {
      // Where ticks only approximate the times, two events may be one interval. The busier then stands for it.
      const i =
        intervals.length === end - first
          ? first + k
          : firstAbove(cover.starts, first, end, tickOf(graph, interval.startTime)) - 1;
      if (ids[i] > 0 && ids[i] < interval.id) continue;
      [ids[i], alone[i], savings[i]] = [interval.id, 0, toNumber(reckoner.decimal(reckoner.saving(interval)))];
      for (let p = interval.first; p < interval.last; p++) if (placed.ids[graph.twins[p]] === 0) alone[i]++;
    }
  }
  return { ids, alone, savings };
}

/** Each event's stretch, the busiest first. */
function* byRank({ cover, totals }: Scene, ids: Int32Array): Iterable<Stretch[]> {
  const [vertices, intervals] = [new Int32Array(totals.intervals + 1).fill(-1), new Int32Array(totals.intervals + 1)];
  for (let v = 0, i = 0; i < ids.length; i++) {
    while (cover.offsets[v + 1] <= i) v++;
    [vertices[ids[i]], intervals[ids[i]]] = [v, i];
  }
  for (const [id, vertex] of vertices.entries()) {
    if (vertex >= 0) yield [{ vertex, start: cover.starts[intervals[id]], end: cover.ends[intervals[id]] }];
  }
}

function storiesOf({ scene, graph }: Staging, telling: Telling): Stories {
  const { stories, notable, records, wording } = telling;
  const cards = stories
    .map(cardMaker(graph, scene.clock, wording, ({ length }) => length <= LONGEST_WHO))
    .map((card) => ({ ...card, example: shortened(card.example, LONGEST_EXAMPLE) }));
  const courses = stories.slice(0, MOST_COURSES).map((story) => telling.courseOf(story, COURSE_STEPS));
  const peaks = Float64Array.from(courses, ({ usual }) => Math.fround(Math.max(...usual)));
  const offsets = new Int32Array(courses.length + 1);
  for (const [i, { counts }] of courses.entries()) offsets[i + 1] = offsets[i] + counts.length;
  return {
    ...{ cards, notable, noun: wording.noun ?? "record", weight: wording.weight },
    activity: activityOf(graph, records, scene.clock, scene.extent),
    marks: Int32Array.from(cards, (card) => marksOf(scene, card)),
    courses: {
      ...{ offsets, peaks },
      starts: Float64Array.from(courses, ({ start }) => start),
      widths: Float64Array.from(courses, ({ width }) => width),
      counts: Float64Array.from(courses.flatMap(({ counts }) => counts)),
      usual: Uint8Array.from(
        courses.flatMap(({ usual }, i) => usual.map((level) => Math.round((USUAL_LEVELS * level) / peaks[i]))),
      ),
    },
  };
}

/** How many marks a scene has for a story's centres. */
export function marksOf(scene: Scene, { centres, start, end }: Pick<Card, "centres" | "start" | "end">): number {
  return centres.map((v) => marksWithin(scene, v, start, end)).reduce((sum, [from, to]) => sum + to - from, 0);
}
