import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { DAY } from "./calendar.js";

/** A time zone's rules. All times and offsets are whole seconds. */
export class Zone {
  private readonly offsetsByDay = new Map<number, number>();

  constructor(
    readonly name: string,
    private readonly lookUp: (instant: number) => number,
  ) {}

  /** The rules are slow to consult, so they are asked once a day, except on a day when the clocks change. */
  offsetAt(instant: number): number {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetAtStartOf(day);
    return offset === this.offsetAtStartOf(day + 1) ? offset : this.lookUp(instant);
  }

  /** The instants at which the zone's clocks show a time: none when they skip it, two when they repeat it. */
  instantsAt(wall: number): number[] {
    const [before, after] = [this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)];
    if (before === after) return [wall - before];
    return [wall - before, wall - after].filter((instant) => instant + this.offsetAt(instant) === wall);
  }

  /** The first instant at which the clocks show a time, or jump over it. */
  firstInstantAt(wall: number): number {
    return this.instantsAt(wall)[0] ?? wall - this.offsetAt(wall - DAY);
  }

  private offsetAtStartOf(day: number): number {
    let offset = this.offsetsByDay.get(day);
    if (offset === undefined) {
      offset = this.lookUp(day * DAY);
      this.offsetsByDay.set(day, offset);
    }
    return offset;
  }
}

/** The rules of `Europe/Paris` or `+05:30`; undefined for UTC, which needs none. */
export async function loadZone(name: string | undefined): Promise<Zone | undefined> {
  if (name === undefined || /^(?:utc|gmt|z)$/i.test(name)) return undefined;
  const { FixedOffsetZone, IANAZone } = await import("luxon");
  const specifier = String(name).replace(/^(?:utc|gmt)?([+-]\d\d?)(?::?(\d\d))?$/i, (_, hours, minutes = "00") => {
    return `UTC${hours}:${minutes}`;
  });
  const zone = FixedOffsetZone.parseSpecifier(specifier) ?? IANAZone.create(specifier);
  if (!zone.isValid || Math.abs(zone.offset(0)) > 18 * 60) {
    throw new OptionError(`--time-zone ${quote(name)} is unknown. Use a name such as Europe/Paris, or +05:30.`);
  }
  return new Zone(name, (instant) => Math.round(60 * zone.offset(1000 * instant)));
}
