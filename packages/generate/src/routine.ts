import { firstAbove, Random } from "@tc/model/internal";
import { MAX_VERTICES, requireRange, requireSeed, requireWhole } from "./require-range.js";

export interface RoutineOptions {
  /** 200 by default. */
  vertices?: number;
  /** From a Monday; 28 by default. */
  days?: number;
  /** The rows of the routine; 20,000 by default. */
  rows?: number;
  /** The rate of the vertex of rank r falls as r to this power; 0.8 by default. */
  skew?: number;
  /** How many groups to plant; none by default. */
  groups?: number;
  /** The members of each group; 4 by default. */
  groupSize?: number;
  /** The rows of each group, for each member; 10 by default. */
  rowsPerMember?: number;
  /** 1 by default. */
  seed?: number;
}

/** A log in which nothing happens, but for the groups that were planted in it. */
export interface Routine {
  /** In order of time, in Unix seconds. */
  rows: [source: string, target: string, time: number][];
  groups: { members: string[]; start: number; end: number }[];
}

const [HOUR, DAY] = [3600, 86_400];
/** Monday 1 January 2024. */
const FIRST_DAY = 1_704_067_200;
/** As shares of the rate in working hours. */
const [NIGHT, WEEKEND] = [0.05, 0.2];
const GROUP_SECONDS = 2 * HOUR;
const MOST_ROWS = 20_000_000;

/** Random rows among vertices of unlike rates, with working days, nights and weekends, and small groups that meet once. */
export function routine(options: RoutineOptions = {}): Routine {
  const { vertices = 200, days = 28, rows: count = 20_000, skew = 0.8, seed = 1 } = options;
  const { groups: groupCount = 0, groupSize = 4, rowsPerMember = 10 } = options;
  requireWhole("vertices", vertices, 2, MAX_VERTICES);
  requireWhole("days", days, 1, 10_000);
  requireWhole("rows", count, 0, MOST_ROWS);
  requireRange("skew", skew, 0, 3);
  requireWhole("groupSize", groupSize, 2, MAX_VERTICES);
  requireWhole("groups", groupCount, 0, Math.floor(vertices / groupSize));
  requireWhole("rowsPerMember", rowsPerMember, 1, Math.floor(MOST_ROWS / vertices));
  requireSeed(seed);
  const random = new Random(seed);

  let total = 0;
  const rates = Float64Array.from({ length: vertices }, (_, rank) => (total += (rank + 1) ** -skew));
  const drawVertex = (): string => `v${firstAbove(rates, 0, vertices - 1, random.next() * total)}`;
  const drawTime = (): number => {
    for (;;) {
      const time = Math.floor(random.next() * days * DAY);
      const [hour, weekday] = [(time % DAY) / HOUR, Math.floor(time / DAY) % 7];
      if (random.next() < (hour >= 8 && hour < 18 ? 1 : NIGHT) * (weekday < 5 ? 1 : WEEKEND)) return FIRST_DAY + time;
    }
  };
  const rows: Routine["rows"] = [];
  const meet = (draw: () => string, time: number): void => {
    const source = draw();
    let target = draw();
    while (target === source) target = draw();
    rows.push([source, target, time]);
  };
  for (let row = 0; row < count; row++) meet(drawVertex, drawTime());

  const free = Array.from(rates, (_, v) => `v${v}`);
  const groups = Array.from({ length: groupCount }, () => {
    const members = Array.from({ length: groupSize }, () => free.splice(random.below(free.length), 1)[0]);
    const start = drawTime();
    for (let row = 0; row < groupSize * rowsPerMember; row++) {
      meet(() => members[random.below(groupSize)], start + random.below(GROUP_SECONDS));
    }
    return { members, start, end: start + GROUP_SECONDS };
  });
  return { rows: rows.sort((a, b) => a[2] - b[2]), groups };
}
