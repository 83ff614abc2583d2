import { EVENT_ORDERS, type EventOrder, events } from "@tc/events";
import type { GraphInput, Timeline } from "@tc/model";
import { firstAbove } from "@tc/model/internal";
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
  readonly events: { ids: Int32Array; alone: Int32Array; savings: Float64Array; ties: Uint8Array };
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
  events([], new Map(), { top, order });
  const staging = stage(input, plotted, options, { maxPartners: 1 });
  const { scene, graph, list } = staging;
  const { offsets, times, neighbors, states, ...bare } = scene;
  const stories = telling && storiesOf(staging, telling);
  const isCut = maxRows < graph.order;

  function* others(): Iterable<Stretch[]> {
    for (const vertex of isCut ? rowsOf(scene, sort ?? "start", maxRows) : [])
      yield [{ vertex, start: -Infinity, end: Infinity }];
    for (const event of isCut ? [] : list.events) {
      yield [{ vertex: graph.indexOf(event.vertex), start: tickOf(graph, event.start), end: tickOf(graph, event.end) }];
    }
  }
  const priority = {
    stories: stories?.cards.map(({ centres, start, end }) => centres.map((vertex) => ({ vertex, start, end }))) ?? [],
    ...{ others, isCut, isSelection: telling !== undefined && telling.stories.length < telling.notable },
  };
  return {
    scene: { ...bare, names: scene.names.map((name, v) => (name === scene.keys[v] ? "" : name)) },
    log: heldLog(graph, telling?.records, priority, limits),
    events: eventsOf(staging),
    stories,
    asked: { order, sort, top: telling || top === Infinity ? undefined : top, maxRows: isCut ? maxRows : undefined },
  };
}

function eventsOf({ scene: { cover }, graph, list }: Staging): Dossier["events"] {
  const { length } = cover.starts;
  const [ids, alone] = [new Int32Array(length), new Int32Array(length)];
  const [savings, ties] = [new Float64Array(length), new Uint8Array(length)];
  // Where ticks only approximate the times, two events may be one interval. The busier then stands for it.
  for (const event of list.events.toReversed()) {
    const v = graph.indexOf(event.vertex);
    const i = firstAbove(cover.starts, cover.offsets[v], cover.offsets[v + 1], tickOf(graph, event.start)) - 1;
    [ids[i], alone[i], savings[i], ties[i]] = [event.id, event.alone, event.saving, Number(event.tied)];
  }
  return { ids, alone, savings, ties };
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
