import type { PricedTimeline, VertexLabel } from "@tc/events";
import { placeIntervals, resultOf, termsOf } from "@tc/events/internal";
import { InputError, type RecordedGraph, spellTime, type Time, type Timeline } from "@tc/model";
import { suggestIntervalCost, toNumber } from "@tc/model/internal";
import { Caster } from "./cast.js";
import { type Course, courseOf } from "./course.js";
import { crowdRises } from "./crowds.js";
import { firstStories } from "./explain-records.js";
import { type Draft, gather } from "./gather.js";
import { joinGatherings } from "./gatherings.js";
import { joinTwins } from "./join-twins.js";
import { findPeaks } from "./peaks.js";
import { type Profile, profileOf } from "./profile.js";
import { RecordIndex } from "./record-index.js";
import { areAlike, type Details, mayBeAlike } from "./recurrence.js";
import { positionsIn, type Scope } from "./scope.js";
import type { Story } from "./story.js";
import { Tally } from "./tally.js";
import { type Topic, Topics } from "./topics.js";
import { type Settings, TUNING } from "./tuning.js";
import { Usual } from "./usual.js";
import { weigh } from "./weigh.js";

/** Which stories to tell. */
export interface Choice {
  /** Only those in which one of these vertices took part. */
  readonly vertices?: readonly string[];
  readonly reaches?: (start: Time, end: Time) => boolean;
  /** Only the notable ones, and of like ones the first. */
  readonly isBrief?: boolean;
  readonly top?: number;
}

/** A like story has one of so many first centres among its own. */
const LEADS = 3;

/** Finds and ranks a log's stories at once, and puts each into words only when it is asked for. */
export class Narrator {
  private readonly drafts: readonly Draft[] = [];
  private readonly scope!: Scope;
  private readonly caster!: Caster;
  private topics: Topics | undefined;

  constructor(
    private readonly log: RecordedGraph,
    timeline: Timeline | PricedTimeline,
    labels: ReadonlyMap<string, VertexLabel> = new Map(),
    settings: Settings = TUNING,
  ) {
    const { graph, records } = log;
    const result = resultOf(timeline);
    const { ids: eventIds, ranked } = placeIntervals(graph, result.timeline);
    if (graph.size === 0) return;
    const { intervalCost } = termsOf(result, {}, 0);
    const price =
      toNumber(intervalCost.digits > 0n ? intervalCost : suggestIntervalCost(graph)) / graph.scale.duration(1);
    if (graph.scale.error > 0 && price < 1) {
      const range = [0, graph.times.reduce((a, b) => Math.max(a, b))].map((tick) => spellTime(graph.scale.time(tick)));
      throw new InputError(
        `The times run from ${range.join(" to ")}, which is too far for stories to tell the others apart. Leave out the stray ones, as --from and --to do.`,
      );
    }
    const evidence = weigh(log);
    const size = evidence.totals.reduce((sum, total) => sum + total, 1);
    this.scope = {
      ...{ graph, records, ...evidence, settings, price, eventIds },
      usual: new Usual(graph, evidence, price, settings),
      index: new RecordIndex(log),
      scratch: new Tally(graph.order),
      threshold: evidence.dispersion ** 2 * (Math.log(size) + settings.margin),
    };
    this.caster = new Caster(this.scope, ranked.length);
    const groups = new Map<string, number[]>();
    for (const [v, key] of labels.size > 0 ? graph.keys.entries() : []) {
      const group = labels.get(key)?.group;
      if (group !== undefined && groups.get(group)?.push(v) === undefined) groups.set(group, [v]);
    }
    const peaks = findPeaks(this.scope);
    const drafts = [...crowdRises(peaks, groups, this.scope), ...joinTwins(gather(peaks, this.scope), this.scope)];
    // What chance could give ranks below all that it could not, so the notable stories are the first.
    let most = Infinity;
    this.drafts = joinGatherings(drafts, this.scope)
      .toSorted((a, b) => Number(b.isNotable) - Number(a.isNotable) || b.surprise - a.surprise)
      .map((draft) => {
        most = Math.min(most, draft.surprise);
        return draft.surprise > most ? { ...draft, surprise: most } : draft;
      });
  }

  /** How many stories fit a choice, like ones included, and how many of them are notable. */
  count(choice: Choice = {}): { count: number; notable: number } {
    const ranks = this.ranksOf(choice);
    return { count: ranks.length, notable: ranks.filter((rank) => this.drafts[rank].isNotable).length };
  }

  /** In order of rank. Stories are alike only among those that fit the choice. */
  *tell(choice: Choice = {}): Generator<Story> {
    const { drafts } = this;
    const { isBrief, top = Infinity } = choice;
    const ranks = this.ranksOf(choice);
    const byCentre = new Map<number, number[]>();
    for (const rank of ranks) {
      const { centres, isNotable, crowd } = drafts[rank];
      for (const v of isNotable || crowd === null ? centres : [])
        if (byCentre.get(v)?.push(rank) === undefined) byCentre.set(v, [rank]);
    }
    const details = new Map<number, Details>();
    const detailsOf = (rank: number): Details =>
      details.get(rank) ?? (details.set(rank, this.detailsOf(drafts[rank])).get(rank) as Details);
    const firsts = new Map<number, number>();
    let told = 0;
    for (const rank of ranks) {
      if (told >= top) break;
      const [draft, first] = [drafts[rank], firsts.get(rank)];
      if (isBrief && (!draft.isNotable || first !== undefined)) continue;
      const leads = draft.isNotable && first === undefined ? draft.centres.slice(0, LEADS) : [];
      const others = [...new Set(leads.flatMap((v) => byCentre.get(v) ?? []))].sort((a, b) => a - b);
      const alike = others.filter(
        (other) =>
          other > rank &&
          !firsts.has(other) &&
          mayBeAlike(draft, drafts[other], this.scope) &&
          areAlike(detailsOf(rank), detailsOf(other)),
      );
      for (const other of alike) firsts.set(other, rank);
      told++;
      yield this.storyOf(rank, detailsOf(rank), alike, first);
      details.delete(rank);
    }
  }

  /** The first story of a choice that counts each record, and the ids of those that are notable. */
  explain(choice: Choice = {}): { storyIds: Int32Array; notable: Set<number> } {
    const chosen = this.ranksOf(choice)
      .slice(0, choice.top)
      .map((rank) => ({ ...this.drafts[rank], id: rank + 1 }));
    const notable = new Set(chosen.flatMap(({ id, isNotable }) => (isNotable ? [id] : [])));
    return { storyIds: firstStories(this.log, chosen), notable };
  }

  /** The records that a story counts, numbered from 1, in the log's order. */
  recordsOf({ id }: Pick<Story, "id">): Int32Array {
    return this.caster.recordsOf(this.drafts[id - 1]).map((record) => record + 1);
  }

  courseOf({ id, expected }: Pick<Story, "id" | "expected">, mostSteps: number): Course {
    return courseOf(this.drafts[id - 1], expected, mostSteps, this.scope);
  }

  private ranksOf({ vertices, reaches }: Choice): number[] {
    const { graph } = this.log;
    const wanted = vertices?.map((key) => graph.indexOf(key)).filter((v) => v >= 0);
    const takesPart = (v: number, draft: Draft): boolean => {
      const partners = graph.neighbors.subarray(...positionsIn(this.log, v, draft));
      const centres = new Set(partners.length > 0 ? draft.centres : []);
      return centres.has(v) || partners.some((u) => centres.has(u));
    };
    return [...this.drafts.keys()].filter((rank) => {
      const draft = this.drafts[rank];
      if (wanted !== undefined && !wanted.some((v) => takesPart(v, draft))) return false;
      return reaches === undefined || reaches(graph.scale.time(draft.start), graph.scale.time(draft.end));
    });
  }

  private detailsOf(draft: Draft): Details {
    const { graph, records } = this.log;
    let profile: Profile | undefined;
    let topic: Topic | undefined;
    const topicOf = (): Topic | undefined => {
      if (records.texts === undefined) return undefined;
      this.topics ??= new Topics(records);
      const names = draft.crowd === undefined ? draft.centres.map((v) => graph.keys[v]) : [];
      topic ??= this.topics.of(this.caster.recordsOf(draft), names);
      return topic;
    };
    return {
      ...this.caster.castOf(draft),
      profileOf: () => (profile ??= profileOf(draft, this.scope)),
      isCrowd: draft.crowd !== undefined,
      topicOf,
    };
  }

  private storyOf(rank: number, details: Details, alike: readonly number[], first: number | undefined): Story {
    const { graph, records } = this.log;
    const { keys, scale, times } = graph;
    const { start, end, centres, surprise, isNotable, crowd } = this.drafts[rank];
    const { names, count, expected, events } = details;
    const topic = details.topicOf();
    const example = (record: number): NonNullable<Story["examples"]>[number] => {
      const positions = records.positions.subarray(records.offsets[record], records.offsets[record + 1]);
      const position = positions.find((p) => times[p] >= start && times[p] <= end) as number;
      return { record: record + 1, time: scale.time(times[position]), text: records.texts?.at(record) ?? "" };
    };
    return {
      id: rank + 1,
      start: scale.time(start),
      end: scale.time(end),
      centres: centres.map((v) => keys[v]),
      names: names.map((v) => keys[v]),
      // Sums of weights gather dust in their last digits, and the others are estimates.
      count: Number(count.toPrecision(15)),
      expected: Number(expected.toPrecision(4)),
      surprise: Number(surprise.toPrecision(6)),
      notable: isNotable,
      events,
      ...(crowd !== undefined && (crowd === null ? { whole: "log" } : { whole: "group", group: crowd })),
      ...(alike.length > 0 && { alike: alike.map((other) => other + 1) }),
      ...(first !== undefined && { like: first + 1 }),
      ...(topic && { about: topic.about, examples: topic.examples.map(example) }),
    };
  }
}
