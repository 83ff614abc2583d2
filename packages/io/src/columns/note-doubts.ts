import type { Reading } from "../reading/reading.js";
import { PART } from "./column-names.js";
import { arePaired, type Pair, type Table } from "./pair.js";
import { MANY_ROWS, type Profile, SOME_ROWS } from "./profile.js";
import { spellColumns } from "./suggestions.js";
import { partsOf } from "./time-parts.js";

interface Found extends Table {
  readonly all: readonly Profile[];
  readonly pair: Pair;
  readonly time: Profile;
  /** Other columns of names. */
  readonly further: readonly Profile[];
}

/** Points out what may be wrong with the columns that were found. */
export function noteDoubts({ all, columns, hasNames, pair, time, further }: Found, reading: Reading): void {
  const { source, target, shares } = pair;
  const parts = partsOf(time, all);
  const unused = all.filter((column) => ![source, target, ...parts].includes(column));
  const both = `${source.label} and ${target.label}`;
  const flag = (when: readonly Profile[], targets = [target]): string =>
    `--columns ${spellColumns(all, source, targets, when)}`;

  const isTwoSided =
    /user|author|customer/i.test(source.name) &&
    /item|movie|product|page|paper|book|song|^targetid$/i.test(target.name);
  const copies = unused.filter(
    (column) => further.includes(column) || (/^b?cc$/i.test(column.name) && column.filled() > 0),
  );
  const other = unused.find((column) => columns.includes(column) && column.roles.time >= PART && !column.roles.isEnd);
  const zone = time.kind === "date" && unused.find(({ name }) => /^(?:tz|time.?zone|utc.?offset)$/i.test(name));
  const clock = time.kind === "date" && !time.hasClock() && parts.length === 1 && unused.find(couldBeClock);
  // Plain numbers under no telling name are the time by convention, which small or static tables may not follow.
  const isPlain = time.kind === "number" && !time.isCalendar() && parts.length === 1;
  const [isUnnamed, rows] = [isPlain && time.roles.time <= 0, time.cells.length];
  const isClockwork = time.isOrdered() || time.isOnGrid();
  const isStatic = (): boolean => new Set(source.cells.map((cell, i) => `${cell}\n${target.cells[i]}`)).size === rows;
  const weight =
    isUnnamed &&
    !hasNames &&
    !isClockwork &&
    unused.find((column) => column.kind === "number" && column.counts().size > 2);
  const doubts = [
    isTwoSided &&
      shares &&
      reading.options.bipartite === undefined &&
      `An id in both ${both} is one vertex. Pass --bipartite if they are numbered apart.`,
    !shares &&
      !arePaired(source, target) &&
      (hasNames || source.kind === "text" || columns.length > 3) &&
      rows >= SOME_ROWS &&
      `Columns ${both} share no name in the sample. Pass --columns if they are not the endpoints.`,
    copies.length > 0 &&
      `The names in ${copies.map(({ label }) => label).join(" and ")} were not used. Pass ${flag(parts, [target, ...copies])} to add them.`,
    other && `Column ${other.label} was not used. Pass --columns to use it.`,
    zone && `The zones in column ${zone.label} were not applied. Pass --time-zone, or put them in the dates.`,
    clock && `Column ${clock.label} may hold clock times. Pass ${flag([time, clock])} to use them.`,
    isPlain &&
      !isUnnamed &&
      couldBeClock(time) &&
      !time.isOnGrid() &&
      `Times such as ${time.examples[0]} were read as plain numbers. If they are clock times, write them with a colon.`,
    isUnnamed &&
      columns.length === 3 &&
      rows > 2 &&
      !(isClockwork && rows >= MANY_ROWS && !time.hasFractions()) &&
      isStatic() &&
      `No pair repeats among the rows sampled, so column ${time.label}, which was read as the time, may be a weight.`,
    weight &&
      `Column ${time.label} was taken for the time, and ${weight.label} for a weight. Pass ${flag([weight])} if it is the other way round.`,
    isUnnamed &&
      !hasNames &&
      !weight &&
      rows < MANY_ROWS &&
      source.kind === "number" &&
      "With so few rows and no header, the columns are a guess. Pass --columns if they are in another order.",
  ];
  for (const [i, doubt] of doubts.entries()) if (doubt) reading.note(`doubt ${i}`, doubt);
}

/** Ten numbers, none with 60 or more in its last two places, are seldom chance. */
function couldBeClock({ kind, counts, examples }: Profile): boolean {
  return (
    kind === "number" && counts().size >= 10 && examples.every((cell) => /^(?:[01]?\d|2[0-3])\.?[0-5]\d$/.test(cell))
  );
}
