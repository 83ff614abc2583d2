import type { EventOrder } from "@tc/events";
import { firstAbove, type GraphIndex } from "@tc/model/internal";
import { describeEvent, type EventWords } from "../describe-event.js";
import { shortName } from "../groups.js";
import { marksWithin, type Scene, type Stretch, statesOf } from "../scene.js";
import type { Series } from "../series.js";
import type { Card } from "../telling.js";
import { type Dossier, marksOf, USUAL_LEVELS } from "./dossier.js";
import type { HeldLog } from "./held-log.js";

/** As many as fit under an event's row without scrolling. */
const MOST_PARTNERS = 10;

/** Some vertices during a range of ticks: a story, an event, or all of one vertex's life. */
export interface Episode {
  readonly centres: readonly number[];
  readonly start: number;
  readonly end: number;
}

/** Who took part in an episode, those with the most interactions first. */
export interface Cast {
  readonly centres: readonly number[];
  readonly partners: readonly number[];
  readonly counts: ReadonlyMap<number, number>;
  /** How many of its interactions are between two vertices. */
  meetings(u: number, v: number): number;
}

export interface CaseEvent extends Stretch, Episode {
  readonly id: number;
  readonly interval: number;
  readonly words: EventWords;
}

export interface CaseRecord {
  readonly number: number;
  readonly tick: number;
  /** Its source first. */
  readonly vertices: readonly number[];
  readonly weight?: number;
  readonly text?: string | null;
}

/** Answers the viewer's questions from a dossier. */
export class Casebook {
  readonly scene: Scene;
  readonly cards: readonly Card[];
  /** By position of the scene. */
  private readonly interactions: Int32Array;
  /** The records of interaction `i` stand in `members` from `offsets[i]` on. */
  private readonly records: Buckets;
  private readonly places: ReadonlyMap<number, number>;
  /** By an event's id, its interval plus 1. */
  private readonly intervals: Int32Array;
  private readonly firstIntervals: Float64Array;
  private readonly orders = new Map<EventOrder, Int32Array>();

  constructor(readonly dossier: Dossier) {
    const { scene, log, stories, events } = dossier;
    const { interactions, ...index } = indexOf(log, scene.keys.length);
    const names = scene.names.map((name, v) => name || scene.keys[v]);
    this.scene = { ...scene, ...index, names, states: statesOf(index, scene.cover) };
    this.interactions = interactions;
    this.records = bucketsOf(log.ticks.length, (put) => {
      for (let r = 0; r < log.numbers.length; r++) {
        for (let link = log.offsets[r]; link < log.offsets[r + 1]; link++) put(log.links[link] >> 1, r);
      }
    });
    this.cards = stories?.cards ?? [];
    this.places = new Map(this.cards.map(({ id }, place) => [id, place]));
    this.firstIntervals = Float64Array.from(scene.cover.offsets);
    this.intervals = new Int32Array(scene.totals.intervals + 1);
    for (let i = 0; i < events.ids.length; i++) this.intervals[events.ids[i]] = i + 1;
  }

  story(id: number): Card | undefined {
    return this.cards[this.places.get(id) ?? -1];
  }

  /** Those in which a vertex is a centre, or met one. */
  storiesOf(v: number): Card[] {
    const { scene } = this;
    const { offsets, neighbors } = scene;
    const isNear = new Uint8Array(scene.keys.length);
    for (let p = offsets[v]; p < offsets[v + 1]; p++) isNear[neighbors[p]] = 1;
    const met = (u: number, { start, end }: Card): boolean =>
      isNear[u] === 1 && neighbors.subarray(...marksWithin(scene, v, start, end)).includes(u);
    return this.cards.filter((card) => card.centres.some((u) => u === v || met(u, card)));
  }

  /** Undefined past the limit on courses. */
  courseOf({ id }: Card): Series | undefined {
    const [place = Infinity, courses] = [this.places.get(id), this.dossier.stories?.courses];
    if (courses === undefined || place >= courses.starts.length) return undefined;
    const steps = (all: Float64Array | Uint8Array): number[] => [
      ...all.subarray(courses.offsets[place], courses.offsets[place + 1]),
    ];
    const usual = steps(courses.usual).map((level) => (level * courses.peaks[place]) / USUAL_LEVELS);
    return { start: courses.starts[place], width: courses.widths[place], counts: steps(courses.counts), usual };
  }

  /** Whether the dossier has all the interactions of a story, an event or a vertex. */
  holds(subject: Card | CaseEvent | number): boolean {
    const { scene } = this;
    if (typeof subject === "number")
      return scene.offsets[subject + 1] - scene.offsets[subject] === scene.degrees[subject];
    const all =
      "interval" in subject
        ? scene.counts[subject.interval]
        : this.dossier.stories?.marks[this.places.get(subject.id) ?? -1];
    return marksOf(scene, subject) === all;
  }

  event(id: number): CaseEvent | undefined {
    const { cover, clock, counts } = this.scene;
    const interval = this.intervals[id] - 1;
    if (!(interval >= 0)) return undefined;
    const vertex = firstAbove(this.firstIntervals, 0, cover.offsets.length, interval) - 1;
    const episode = { centres: [vertex], start: cover.starts[interval], end: cover.ends[interval] };
    const cast = this.castOf(episode);
    const figures = {
      ...{ vertex, interactions: counts[interval], span: (episode.end - episode.start) * clock.tickSpan },
      partners: cast.partners
        .slice(0, MOST_PARTNERS)
        .map((u) => ({ vertex: u, interactions: cast.meetings(vertex, u) })),
      partnerCount: cast.partners.length,
      selfLoops: cast.meetings(vertex, vertex),
      tied: this.dossier.events.ties[interval] === 1,
    };
    return {
      ...episode,
      id,
      interval,
      vertex,
      words: describeEvent(figures, episode.start, clock, (v) => shortName(this.scene, v)),
    };
  }

  /** A vertex's intervals, in order of time. */
  eventsOf(v: number): { id: number; start: number; end: number; count: number }[] {
    const { cover, counts } = this.scene;
    return Array.from({ length: cover.offsets[v + 1] - cover.offsets[v] }, (_, k) => {
      const i = cover.offsets[v] + k;
      return { id: this.dossier.events.ids[i], start: cover.starts[i], end: cover.ends[i], count: counts[i] };
    });
  }

  /** The ids of the listed events, as `events` of `@tc/events` would order them. */
  eventsBy(order: EventOrder): Int32Array {
    const { starts, ends } = this.scene.cover;
    const { events, asked } = this.dossier;
    const keys: Record<EventOrder, (i: number) => number> = {
      interactions: () => 0,
      time: (i) => starts[i],
      span: (i) => starts[i] - ends[i],
      saving: (i) => -events.savings[i],
    };
    let ids = this.orders.get(order);
    if (ids === undefined) {
      ids = this.intervals.map((interval, id) => interval && id).filter((id) => id > 0);
      const values = Float64Array.from(this.intervals, (interval) => keys[order](interval - 1));
      if (order === "time") ids = ids.subarray(0, asked.top);
      if (order !== "interactions") ids.sort((a, b) => values[a] - values[b] || a - b);
      this.orders.set(order, ids);
    }
    return ids.subarray(0, asked.top);
  }

  castOf({ centres, start, end }: Episode): Cast {
    const { neighbors, keys } = this.scene;
    const isCentre = new Set(centres);
    const [counts, pairs] = [new Map<number, number>(), new Map<number, number>()];
    const add = (tally: Map<number, number>, key: number): unknown => tally.set(key, (tally.get(key) ?? 0) + 1);
    const pairOf = (u: number, v: number): number => Math.min(u, v) * keys.length + Math.max(u, v);
    for (const v of centres) {
      for (const u of neighbors.subarray(...marksWithin(this.scene, v, start, end))) {
        add(counts, v);
        if (!isCentre.has(u)) add(counts, u);
        if (!isCentre.has(u) || u >= v) add(pairs, pairOf(u, v));
      }
    }
    const byCount = (u: number, v: number): number =>
      (counts.get(v) ?? 0) - (counts.get(u) ?? 0) || (keys[u] < keys[v] ? -1 : 1);
    return {
      counts,
      centres: centres.toSorted(byCount),
      partners: [...counts.keys()].filter((u) => !isCentre.has(u)).sort(byCount),
      meetings: (u, v) => pairs.get(pairOf(u, v)) ?? 0,
    };
  }

  /** The records that give an interaction of an episode, each once, in order of time. */
  recordsOf({ centres, start, end }: Episode): number[] {
    const { offsets, members } = this.records;
    const ranges = centres.map((v) => this.interactions.subarray(...marksWithin(this.scene, v, start, end)));
    const interactions = new Int32Array(ranges.reduce((sum, { length }) => sum + length, 0));
    ranges.reduce((at, range) => {
      interactions.set(range, at);
      return at + range.length;
    }, 0);
    const isFound = new Uint8Array(this.dossier.log.numbers.length);
    const found: number[] = [];
    for (const i of interactions.sort()) {
      for (let at = offsets[i]; at < offsets[i + 1]; at++) {
        if (isFound[members[at]] === 0) found.push(members[at]);
        isFound[members[at]] = 1;
      }
    }
    return found;
  }

  /** One of `recordsOf`, at its first time in the episode. */
  record(r: number, { start }: Pick<Episode, "start">): CaseRecord {
    const { lessers, greaters, ticks, numbers, offsets, links, weights, texts } = this.dossier.log;
    const own = [...links.subarray(offsets[r], offsets[r + 1])];
    const sides = own.flatMap((link) =>
      (link & 1 ? [greaters, lessers] : [lessers, greaters]).map((side) => side[link >> 1]),
    );
    const tick = own.reduce(
      (first, link) => (ticks[link >> 1] >= start ? Math.min(first, ticks[link >> 1]) : first),
      Infinity,
    );
    return { number: numbers[r], tick, vertices: [...new Set(sides)], weight: weights?.[r], text: texts?.[r] };
  }
}

interface Buckets {
  readonly offsets: Int32Array;
  readonly members: Int32Array;
}

/** A counting sort, for which `fill` is called twice. */
function bucketsOf(count: number, fill: (put: (bucket: number, member: number) => void) => void): Buckets {
  const offsets = new Int32Array(count + 2);
  fill((bucket) => offsets[bucket + 2]++);
  for (let i = 2; i < offsets.length; i++) offsets[i] += offsets[i - 1];
  const members = new Int32Array(offsets[count + 1]);
  fill((bucket, member) => {
    members[offsets[bucket + 1]++] = member;
  });
  return { offsets: offsets.subarray(0, count + 1), members };
}

/** The graph's index again, with the interaction at each position. */
function indexOf({ lessers, greaters, ticks }: HeldLog, order: number): GraphIndex & { interactions: Int32Array } {
  const { offsets, members: interactions } = bucketsOf(order, (put) => {
    for (let i = 0; i < ticks.length; i++) {
      put(lessers[i], i);
      if (greaters[i] !== lessers[i]) put(greaters[i], i);
    }
  });
  const { length } = interactions;
  const [times, neighbors, twins] = [new Float64Array(length), new Int32Array(length), new Int32Array(length)];
  const firsts = new Int32Array(ticks.length);
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      const i = interactions[p];
      if (lessers[i] === v) firsts[i] = p;
      times[p] = ticks[i];
      neighbors[p] = lessers[i] + greaters[i] - v;
      twins[p] = firsts[i];
      twins[firsts[i]] = p;
    }
  }
  return { order, size: ticks.length, offsets, times, neighbors, twins, interactions };
}
