import type { EventOrder } from "@tc/events";
import { activePositions, firstAbove } from "@tc/model/internal";
import { describeEvent, type EventWords } from "../describe-event.js";
import { shortName } from "../groups.js";
import type { RowOrder } from "../options.js";
import { rowsOf } from "../rows.js";
import { BY_NOBODY, marksWithin, type Scene, type Stretch } from "../scene.js";
import type { Series } from "../series.js";
import type { Card } from "../telling.js";
import { COURSE_STEPS, type Dossier, marksOf, USUAL_LEVELS } from "./dossier.js";

/** As many as an event's line names. */
const MOST_PARTNERS = 3;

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
  /** By vertex, the places among `cards` of the stories that it is a centre of; and by place, their times. */
  private readonly centred: Buckets;
  private readonly starts: Float64Array;
  private readonly ends: Float64Array;
  /** By an event's id, its interval plus 1. */
  private readonly intervals: Int32Array;
  private readonly firstIntervals: Float64Array;
  private readonly rows = new Map<RowOrder, readonly number[]>();
  private last: { v: number; cards: readonly Card[] } | undefined;
  private readonly orders = new Map<EventOrder, Int32Array>();

  constructor(readonly dossier: Dossier) {
    const { scene, log, stories, events } = dossier;
    const { interactions, ...index } = marksFrom(dossier);
    const names = scene.names.map((name, v) => name || scene.keys[v]);
    this.scene = { ...scene, ...index, names };
    this.interactions = interactions;
    this.records = bucketsOf(log.ticks.length, (put) => {
      for (let r = 0; r < log.numbers.length; r++) {
        for (let link = log.offsets[r]; link < log.offsets[r + 1]; link++) put(log.links[link] >> 1, r);
      }
    });
    this.cards = stories?.cards ?? [];
    this.places = new Map(this.cards.map(({ id }, place) => [id, place]));
    this.centred = bucketsOf(scene.keys.length, (put) => {
      for (const [place, { centres }] of this.cards.entries()) for (const v of centres) put(v, place);
    });
    this.starts = new Float64Array(this.cards.map(({ start }) => start));
    this.ends = new Float64Array(this.cards.map(({ end }) => end));
    this.firstIntervals = Float64Array.from(scene.cover.offsets);
    this.intervals = new Int32Array(scene.totals.intervals + 1);
    for (let i = 0; i < events.ids.length; i++) this.intervals[events.ids[i]] = i + 1;
  }

  story(id: number): Card | undefined {
    return this.cards[this.places.get(id) ?? -1];
  }

  /** Those in which a vertex is a centre, or met one. */
  storiesOf(v: number): readonly Card[] {
    if (this.last?.v === v) return this.last.cards;
    const { offsets, neighbors, times } = this.scene;
    const { cards, centred } = this;
    const isIn = new Uint8Array(cards.length);
    for (const place of centred.members.subarray(centred.offsets[v], centred.offsets[v + 1])) isIn[place] = 1;
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      for (let at = centred.offsets[neighbors[p]]; at < centred.offsets[neighbors[p] + 1]; at++) {
        const place = centred.members[at];
        if (this.starts[place] <= times[p] && times[p] <= this.ends[place]) isIn[place] = 1;
      }
    }
    this.last = { v, cards: cards.filter((_, place) => isIn[place] === 1) };
    return this.last.cards;
  }

  /** Past the stories whose course the dossier has, it is counted from the records, and what is usual is level. */
  courseOf(card: Card): Series & { isLevel?: true } {
    const [place = Infinity, courses] = [this.places.get(card.id), this.dossier.stories?.courses];
    if (courses === undefined || place >= courses.starts.length) return { ...this.countedCourse(card), isLevel: true };
    const steps = (all: Float64Array | Uint8Array): number[] => [
      ...all.subarray(courses.offsets[place], courses.offsets[place + 1]),
    ];
    const usual = steps(courses.usual).map((level) => (level * courses.peaks[place]) / USUAL_LEVELS);
    return { start: courses.starts[place], width: courses.widths[place], counts: steps(courses.counts), usual };
  }

  private countedCourse({ centres, start, end, expected }: Card): Series {
    const { intervalCost, clock, extent } = this.scene;
    const margin = Math.ceil(Math.max(2 * (end - start), intervalCost / clock.tickSpan));
    const around = { centres, start: Math.max(extent[0], start - margin), end: Math.min(extent[1], end + margin) };
    const width = Math.ceil((around.end - around.start + 1) / COURSE_STEPS);
    const counts = Array<number>(Math.floor((around.end - around.start) / width) + 1).fill(0);
    for (const r of this.recordsOf(around)) {
      const { tick, weight = 1 } = this.record(r, around);
      counts[Math.floor((tick - around.start) / width)] += weight;
    }
    return {
      start: around.start - 0.5,
      width,
      counts,
      usual: counts.map(() => expected / Math.max(1, (end - start + 1) / width)),
    };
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
      // The viewer gives the saving itself, in place of a word on ties.
      tied: false,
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

  /** The timeline's rows, as many as were asked for. */
  rowsBy(order: RowOrder): readonly number[] {
    const rows = this.rows.get(order) ?? rowsOf(this.scene, order, this.dossier.asked.maxRows);
    this.rows.set(order, rows);
    return rows;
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
      const { intervals } = this;
      const [all, values, key] = [new Int32Array(intervals.length), new Float64Array(intervals.length), keys[order]];
      let count = 0;
      for (let id = 1; id < intervals.length; id++) {
        if (intervals[id] === 0) continue;
        all[count++] = id;
        values[id] = key(intervals[id] - 1);
      }
      ids = all.subarray(0, count).subarray(0, order === "time" ? asked.top : undefined);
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

  /** The records that give an interaction of an episode, each once, in order of time and then of the log. */
  recordsOf({ centres, start, end }: Episode): number[] {
    const { offsets, members } = this.records;
    const ranges = centres.map((v) => this.interactions.subarray(...marksWithin(this.scene, v, start, end)));
    const interactions = new Int32Array(ranges.reduce((sum, { length }) => sum + length, 0));
    ranges.reduce((at, range) => {
      interactions.set(range, at);
      return at + range.length;
    }, 0);
    const { numbers, ticks } = this.dossier.log;
    const isFound = new Uint8Array(numbers.length);
    const found: [tick: number, record: number][] = [];
    for (const i of interactions.sort()) {
      for (let at = offsets[i]; at < offsets[i + 1]; at++) {
        if (isFound[members[at]] === 0) found.push([ticks[i], members[at]]);
        isFound[members[at]] = 1;
      }
    }
    return found.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([, r]) => r);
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

/** The scene's marks again, with the interaction at each position. */
function marksFrom({
  log: { lessers, greaters, ticks },
  scene,
}: Dossier): Omit<Scene, keyof Dossier["scene"]> & { interactions: Int32Array } {
  const order = scene.keys.length;
  const { offsets, members: interactions } = bucketsOf(order, (put) => {
    for (let i = 0; i < ticks.length; i++) {
      put(lessers[i], i);
      if (greaters[i] !== lessers[i]) put(greaters[i], i);
    }
  });
  const [times, neighbors] = [new Float64Array(interactions.length), new Int32Array(interactions.length)];
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      const i = interactions[p];
      times[p] = ticks[i];
      neighbors[p] = lessers[i] + greaters[i] - v;
    }
  }
  const states = activePositions(
    { order, size: ticks.length, offsets, times, neighbors, twins: new Int32Array() },
    scene.cover,
  );
  if (scene.totals.uncovered > 0) {
    const isCovered = new Uint8Array(ticks.length);
    for (const [p, i] of interactions.entries()) isCovered[i] |= states[p];
    for (const [p, i] of interactions.entries()) if (isCovered[i] === 0) states[p] = BY_NOBODY;
  }
  return { offsets, times, neighbors, states, interactions };
}
