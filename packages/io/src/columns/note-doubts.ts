import type { Reading } from "../reading/reading.js";
import { columnLabel } from "./judge-endpoints.js";
import { overlap, type Profile } from "./profile.js";
import { spellColumns } from "./suggestions.js";
import { partsOf } from "./time-parts.js";
import type { Candidate, Field } from "./weigh-columns.js";

interface Context {
  readonly all: readonly Profile[];
  readonly field: Field;
  /** Other columns of names. */
  readonly further: readonly Profile[];
  /** Only their places made the endpoints so. */
  readonly isByPlace: boolean;
}

/** Below this, the values of a table tell too little to overturn a convention. */
const FEW_ROWS = 30;

/** Points out what may be wrong with the columns that were found. */
export function noteDoubts(best: Candidate, { all, field, further, isByPlace }: Context, reading: Reading): void {
  const { source, target, time } = best;
  const { columns } = field;
  const pair = `${columnLabel(source)} and ${columnLabel(target)}`;
  const shared = overlap(source, target);
  const isTwoSided =
    /user|author|customer/i.test(source.name) &&
    /item|movie|product|page|paper|book|song|^targetid$/i.test(target.name);
  if (isTwoSided && shared > 0 && reading.options.bipartite === undefined) {
    reading.note("two sides", `An id in both ${pair} is one vertex. Pass --bipartite if they are numbered apart.`);
  }
  if (
    shared === 0 &&
    (isByPlace || (source.kind !== target.kind && source.roles.source < 8)) &&
    !isTwoSided &&
    source.filled >= 5
  ) {
    reading.note("apart", `Columns ${pair} share no name in the sample. Pass --columns if they are not the endpoints.`);
  }
  const copies = all.filter(({ name, filled }) => /^b?cc$/i.test(name) && filled > 0);
  const unused = [...new Set([...copies, ...further])].filter((column) => column !== source && column !== target);
  if (unused.length > 0) {
    const option = spellColumns(all, source, [target, ...unused], partsOf(time, all));
    reading.note(
      "further names",
      `The names in ${unused.map(columnLabel).join(" and ")} were not used. Pass --columns ${option} to add them.`,
    );
  }

  const other = columns.find((column) => column !== time && column.roles.time >= 8 && !field.ends.has(column));
  if (other !== undefined)
    reading.note("other time", `Column ${columnLabel(other)} was not used. Pass --columns to use it.`);
  const zone = columns.find(({ name }) => /^(?:tz|time.?zone|utc.?offset)$/i.test(name));
  if (zone !== undefined && time.kind === "date") {
    reading.note(
      "zones",
      `The zones in column ${columnLabel(zone)} were not applied. Pass --time-zone, or put them in the dates.`,
    );
  }
  const isDay = time.kind === "date" && !time.hasClock && partsOf(time, all).length === 1;
  const clock = columns.find((column) => column !== source && column !== target && couldBeClock(column));
  if (isDay && clock !== undefined) {
    const option = spellColumns(all, source, target, [time, clock]);
    reading.note(
      "clock numbers",
      `Column ${columnLabel(clock)} may hold clock times. Pass --columns ${option} to use them.`,
    );
  }
  if (time.kind !== "number" || time.isCalendar) return;
  if (time.roles.time <= 0) noteUnnamedTime(best, field, reading);
  else if (partsOf(time, all).length === 1 && couldBeClock(time) && !time.isOnGrid) {
    const sentence = `Times such as ${time.examples[0]} were read as plain numbers. If they are clock times, write them with a colon.`;
    reading.note("clock numbers", sentence);
  }
}

/** Ten numbers, none with 60 or more in its last two places, are seldom chance. */
function couldBeClock({ kind, counts, examples }: Profile): boolean {
  return (
    kind === "number" && counts.size >= 10 && examples.every((cell) => /^(?:[01]?\d|2[0-3])\.?[0-5]\d$/.test(cell))
  );
}

/** Plain numbers under no telling name are the time by convention, which small or static tables may not follow. */
function noteUnnamedTime({ source, target, time }: Candidate, { columns, hasNames }: Field, reading: Reading): void {
  const rows = time.cells.length;
  const pairs = new Set(source.cells.map((cell, i) => `${cell}\n${target.cells[i]}`));
  const isClockwork = rows >= FEW_ROWS && (time.isOrdered || time.isOnGrid) && !time.hasFractions;
  if (rows > 2 && pairs.size === rows && !isClockwork && columns.length === 3) {
    const among = rows < 500 ? "" : " among the rows sampled";
    reading.note(
      "weight",
      `No pair repeats${among}, so column ${columnLabel(time)}, which was read as the time, may be a weight.`,
    );
  }
  const numbers = columns.filter(({ kind }) => kind === "number");
  if (hasNames || reading.notes.has("columns")) return;
  const other = numbers.find((column) => ![source, target, time].includes(column) && column.counts.size > 2);
  if (other !== undefined && !time.isOrdered && !time.isOnGrid) {
    const option = spellColumns(columns, source, target, other);
    reading.note(
      "columns",
      `Column ${columnLabel(time)} was taken for the time, and ${columnLabel(other)} for a weight. Pass --columns ${option} if it is the other way round.`,
    );
  } else if (rows < FEW_ROWS && numbers.includes(source) && numbers.includes(target)) {
    reading.note(
      "columns",
      "With so few rows and no header, the columns are a guess. Pass --columns if they are in another order.",
    );
  }
}
