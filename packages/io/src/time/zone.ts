import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { DAY, offsetOf } from "./calendar.js";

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

/** The rules that an option names; undefined for UTC, which needs none. */
export function zoneOption(name: string | undefined): Zone | undefined {
  if (name === undefined || /^(?:utc|gmt|z)$/i.test(name)) return undefined;
  const zone = zoneNamed(String(name));
  if (zone !== undefined) return zone;
  throw new OptionError(`--time-zone ${quote(name)} is unknown. Use a name such as Europe/Paris, or +05:30.`);
}

/** The rules of `Europe/Paris` or `+05:30`; undefined for a name that is unknown. */
export function zoneNamed(name: string): Zone | undefined {
  const [, sign, hours, minutes = "0"] = /^(?:utc|gmt)?([+-])(\d\d?)(?::?(\d\d))?$/i.exec(name) ?? [];
  if (sign !== undefined) {
    const offset = offsetOf(sign, hours, minutes);
    return Number.isNaN(offset) ? undefined : new Zone(name, () => offset);
  }
  try {
    const format = new Intl.DateTimeFormat("en", { timeZone: name.replace(/^z$/i, "UTC"), timeZoneName: "longOffset" });
    return new Zone(name, (instant) => {
      const [, side, h = 0, m = 0, s = 0] =
        /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(1000 * instant)) ?? [];
      return (side === "+" || side === undefined ? 1 : -1) * (3600 * +h + 60 * +m + +s);
    });
  } catch {
    return undefined;
  }
}
