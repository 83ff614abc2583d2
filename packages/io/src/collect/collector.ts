import type { Records, TemporalGraph } from "@tc/model";
import { addDecimals, compareDecimals, type Decimal, formatCount, parseDecimal, quote } from "@tc/model/internal";
import { VertexNames } from "../names/vertex-names.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { parseClock } from "../time/parse-date.js";
import type { Doubt, Fault } from "../time/time-outcome.js";
import type { TimeReader } from "../time/time-reader.js";
import { entriesOf, isOpenEnd, parseTimeset, type Spell, timesIn, type When } from "../time/timeset.js";
import { InteractionSink } from "./interaction-sink.js";
import type { RecordKeeper } from "./record-keeper.js";
import { TimeGrid } from "./time-grid.js";

/** A row whose names are numbered. Each source meets each target; with no sources, the targets meet in pairs. */
export interface Meeting {
  readonly sources?: readonly number[];
  readonly targets: readonly number[];
  readonly when: When | Decimal;
  readonly line: number;
  readonly record: number;
  /** The file of a row that waits, where the log has several. */
  readonly member?: string;
}

/** Undefined is an open end. An instant has equal ends. */
type Period = readonly [start: Decimal | undefined, end: Decimal | undefined];
type Trouble = (Fault | Doubt) & { readonly text: string };

/** Where every format's rows meet: it reads their times, holds back those in doubt, and refuses or counts the bad. */
export class Collector {
  readonly sink: InteractionSink;
  readonly names: VertexNames;
  /** The second text of a spell is its length, not its end. */
  hasLengths = false;
  private isPrimed = false;
  private undecided: Meeting[] = [];
  private decisionsSeen = 0;
  private timesetKind: "instants" | "spells" | undefined;
  private isFinal = false;
  private readonly openEnded: { u: number; v: number; period: Period; record: number }[] = [];
  private earliest: Decimal | undefined;
  private latest: Decimal | undefined;

  constructor(
    private readonly reading: Reading,
    readonly times: TimeReader,
    /** Only where records are kept. */
    readonly keeper?: RecordKeeper,
  ) {
    this.sink = new InteractionSink(reading);
    this.names = new VertexNames(reading, this.sink.builder);
  }

  /** Comes before the first row of each file, with the times of a sample. */
  prime(sample: readonly When[]): void {
    const texts: string[] = [];
    for (const when of sample) for (const text of timesIn(when)) texts.push(text);
    if (this.isPrimed) this.times.checkUnit(texts);
    else this.times.prime(texts);
    if (this.isPrimed || texts.length === 0) return;
    this.isPrimed = true;
    this.sink.useGrid(new TimeGrid(this.reading, this.times));
  }

  add(meeting: Meeting): void {
    const { when, line } = meeting;
    const periods = this.periodsOf(when);
    const decisions = this.times.decisions + (this.timesetKind === undefined ? 0 : 1);
    if (decisions !== this.decisionsSeen) {
      this.decisionsSeen = decisions;
      this.retryUndecided();
    }
    if (Array.isArray(periods)) {
      this.sink.builder.record = meeting.record;
      for (const period of periods) this.addToPairs(meeting, period);
    } else if ("fault" in periods) {
      this.reject(`${this.subject(periods.text)} ${periods.fault}`, line, periods.fix);
    } else {
      const isFull = this.undecided.push({ member: this.reading.layout.member, ...meeting }) > LIMITS.undecidedRows;
      if (!isFull && !this.isFinal) return;
      const limit = isFull
        ? ` The limit of ${formatCount(LIMITS.undecidedRows)} rows have waited for one that does.`
        : "";
      const { text, doubt, option } = periods;
      throw this.reading.error(`${this.subject(text)} ${doubt}.${limit}`, { line, option });
    }
  }

  /** Refuses the file for a bad row, or with `skipInvalid` counts the row. */
  reject(cause: string, line: number, fix = "Fix the row"): void {
    const { reading } = this;
    if (!reading.options.skipInvalid) {
      // Where nothing but their values chose the columns, the row may be sound and the choice at fault.
      const doubt = reading.layout.chosen?.by === "values" ? " If the columns were mistaken, pass --columns." : "";
      throw reading.error(`${cause}. ${fix}, or pass --skip-invalid.${doubt}`, { line, option: "skipInvalid" });
    }
    if (reading.counts.invalid++ > 0) return;
    const file = reading.layout.files === undefined ? "" : ` of ${quote(reading.layout.member)}`;
    reading.note("invalid", `The first invalid row is on line ${line}${file}: ${cause}.`);
  }

  build(): TemporalGraph {
    const { reading, sink, names } = this;
    this.isFinal = true;
    this.times.finish();
    this.retryUndecided();
    this.closeOpenEnds();
    const { rows, invalid, tooFewNames } = reading.counts;
    if (tooFewNames > 0 && tooFewNames + invalid === rows) {
      if (reading.layout.chosen?.isPost && reading.options.extract === undefined) {
        const cause =
          "no row has two names. Two entries in --columns are NAMES,TIME; an edge needs SOURCE,TARGET,TIME.";
        throw reading.error(`${cause} If a cell does list names, pass --split.`, { option: "columns" });
      }
      reading.note("no pairs", "No row has two names that could meet. Check --columns and --extract.");
    }
    if (rows > 0 && invalid === rows) {
      const cause = `no row could be read. ${reading.notes.get("invalid")} Check --columns.`;
      throw reading.error(cause, { option: "columns" });
    }
    names.finish();
    const graph = sink.build(this.times.kind === "date" ? "date" : "number", names.declared);
    if (graph.size > 2 && graph.times.every((tick) => tick === 0)) {
      reading.note("one time", "All interactions have the same time. Check --columns and --resolution.");
    }
    return graph;
  }

  /** After `build`, where they were asked for. */
  records(): Records | undefined {
    const records = this.sink.builder.records(this.reading.records);
    const [texts, weights] = [this.keeper?.texts, this.keeper?.weightsOf(this.reading.records)];
    return records && { ...records, ...(weights && { weights }), ...(texts && { texts }) };
  }

  private retryUndecided(): void {
    const rows = this.undecided;
    this.undecided = [];
    const { layout } = this.reading;
    const { member } = layout;
    for (const meeting of rows) {
      if (layout.files !== undefined) layout.member = meeting.member;
      this.add(meeting);
    }
    if (layout.files !== undefined) layout.member = member;
  }

  /** All of a row's times, or what is wrong with the first that cannot be read: a row counts whole or not at all. */
  private periodsOf(when: When | Decimal): Period[] | Trouble {
    if (typeof when === "object" && "digits" in when) return [[when, when]];
    const entries = typeof when === "string" ? this.entriesIn(when.trim()) : when;
    if ("doubt" in entries) return entries;
    if (entries.length === 0) return { text: "", fault: "is missing" };
    const periods: Period[] = [];
    for (const entry of entries) {
      const period = typeof entry === "string" ? this.instantOf(entry) : this.spellOf(entry);
      if ("text" in period) return period;
      periods.push(period);
    }
    return periods;
  }

  private entriesIn(text: string): readonly (string | Spell)[] | (Doubt & { text: string }) {
    const timeset = parseTimeset(text);
    if (timeset === undefined) return [text];
    if (timeset.kind !== "either") {
      this.timesetKind ??= timeset.kind;
      return entriesOf(timeset, timeset.kind);
    }
    if (this.timesetKind !== undefined) return entriesOf(timeset, this.timesetKind);
    if (this.isFinal && this.reading.options.durations !== undefined) return entriesOf(timeset, "spells");
    const doubt =
      "may be two timestamps or an edge that lasts. Pass --durations ends to read both times, or start or sample";
    return { text, doubt, option: "durations" };
  }

  private instantOf(text: string): Period | Trouble {
    if (text === "") return { text, fault: "is missing" };
    const time = this.times.read(text);
    return "digits" in time ? [time, time] : { ...time, text };
  }

  private spellOf([startText, endText]: Spell): Period | Trouble {
    const start = isOpenEnd(startText) ? undefined : this.times.read(startText);
    if (start !== undefined && !("digits" in start)) return { ...start, text: startText };
    if (this.hasLengths) {
      const length = parseDecimal(endText.replace(",", ".")) ?? parseDecimal(clockLength(endText));
      if (start === undefined) return { text: "", fault: "is missing" };
      if (length === undefined || length.digits < 0n) return { text: startText, fault: "has no valid duration" };
      return [start, addDecimals(start, length)];
    }
    const end = isOpenEnd(endText) ? undefined : this.times.read(endText);
    if (end !== undefined && !("digits" in end)) return { ...end, text: endText };
    if (start !== undefined && end !== undefined && compareDecimals(start, end) > 0) {
      return { text: startText, fault: `is later than the edge's end, ${quote(endText)}` };
    }
    return [start, end];
  }

  private addToPairs({ sources, targets, line }: Meeting, period: Period): void {
    const { length } = targets;
    if (length > 1) this.sink.expect(sources === undefined ? (length * (length - 1)) / 2 : sources.length * length);
    for (let i = 0; i < (sources ?? targets).length; i++) {
      const u = (sources ?? targets)[i];
      for (let j = sources === undefined ? i + 1 : 0; j < length; j++) this.addPeriod(u, targets[j], period, line);
    }
  }

  private addPeriod(u: number, v: number, period: Period, line: number): void {
    const [start, end] = period;
    this.widenRange(start ?? end, end ?? start);
    if (start !== undefined && end !== undefined && (start === end || compareDecimals(start, end) === 0)) {
      this.sink.addInstant(u, v, start);
    } else if (this.reading.options.durations === undefined) {
      const cause =
        "this edge lasts over an interval, and an interaction has one time. Pass --durations start, " +
        "--durations ends, or --durations sample with --resolution.";
      throw this.reading.error(cause, { line, option: "durations" });
    } else if (start !== undefined && end !== undefined) this.sink.addSpell(u, v, start, end);
    else {
      const count = this.openEnded.push({ u, v, period, record: this.sink.builder.record });
      this.reading.limitCount(count, LIMITS.undecidedRows, "intervals with an open end", line);
    }
  }

  private widenRange(first: Decimal | undefined, last: Decimal | undefined): void {
    if (first === undefined || last === undefined || this.reading.options.durations === undefined) return;
    if (this.earliest === undefined || compareDecimals(first, this.earliest) < 0) this.earliest = first;
    if (this.latest === undefined || compareDecimals(last, this.latest) > 0) this.latest = last;
  }

  private closeOpenEnds(): void {
    const { earliest, latest, openEnded, reading } = this;
    if (openEnded.length === 0) return;
    if (earliest === undefined || latest === undefined) throw reading.error("no edge has a time.");
    for (const { u, v, period, record } of openEnded) {
      this.sink.builder.record = record;
      this.sink.addSpell(u, v, period[0] ?? earliest, period[1] ?? latest);
    }
    const sentence = `Open ends were set to the first or last time of any edge (${openEnded.length} of the intervals).`;
    reading.note("open ends", sentence);
  }

  /** How a message begins that is about a time: `"2024-02-30" in column "when"`. */
  private subject(text: string): string {
    const { columns, chosen, format } = this.reading.layout;
    if (chosen === undefined) return text === "" ? "the time" : `the time ${quote(text)}`;
    const [number] = chosen.time;
    const place = `${format === "table" ? "column " : ""}${quote(columns[number - 1] || number)}`;
    return `${text === "" ? "the time" : quote(text)} in ${place}`;
  }
}

/** `0:01:30` in seconds. */
function clockLength(text: string): string {
  const clock = /^(?:\d+ days?,? )?\d+:\d\d:\d\d/.test(text) ? parseClock(text) : undefined;
  return clock === undefined ? "" : `${clock.seconds}.${clock.fraction}`;
}
