import { OptionError } from "@tc/model";
import {
  addDecimals,
  compareDecimals,
  type Decimal,
  digitsAt,
  floorToMultiple,
  quote,
  subtractDecimals,
} from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";
import { TimeRange } from "../time/time-range.js";
import type { TimeReader } from "../time/time-reader.js";
import { convert, parseStep, SECONDS_IN, type TimeUnit } from "../time/units.js";

/** In seconds: no zone has rules beyond the range of a `Date`. */
const LAST_INSTANT = 8e12;

/** The options `resolution`, `from` and `to`, in the unit of the file's own times. */
export class TimeGrid extends TimeRange {
  readonly step?: Decimal;
  /** Days begin at the zone's or the calendar's midnight, so each time must be rounded on its own. */
  readonly isLocal: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly times: TimeReader,
  ) {
    const { from, to } = reading.options;
    super({ "--from": from, "--to": to }, { ...times.summary(), dateOrder: times.dates.order }, times.zone);
    this.step = this.parseResolution();
    const isInZone = times.zone !== undefined && (times.kind === "date" || times.unixTime);
    this.isLocal = this.step !== undefined && (isInZone || times.origin !== undefined);
  }

  floor(time: Decimal): Decimal {
    const { step } = this;
    const { origin, timeUnit = "s" } = this.times;
    if (step === undefined || origin === undefined) return this.floorSince1970(time, step, timeUnit);
    const [seconds, length] = [time, step].map((each) => convert(each, timeUnit, "s") as Decimal);
    const floor = subtractDecimals(this.floorSince1970(addDecimals(seconds, origin), length, "s"), origin);
    // A midnight may be no decimal number of hours from the origin.
    return convert(floor, "s", timeUnit) ?? floorToMultiple(time, step);
  }

  private floorSince1970(time: Decimal, step: Decimal | undefined, timeUnit: TimeUnit): Decimal {
    const { zone } = this.times;
    if (step === undefined) return time;
    if (!this.isLocal || zone === undefined) return floorToMultiple(time, step);
    // A second is 10^places of the times' unit.
    const places = -SECONDS_IN[timeUnit].exponent;
    const inUnit = (seconds: number): Decimal => ({ digits: BigInt(seconds), exponent: places });
    const instant = Number(digitsAt(time, places));
    if (Math.abs(instant) > LAST_INSTANT) return floorToMultiple(time, step);
    const offset = inUnit(zone.offsetAt(instant));
    const wall = floorToMultiple(addDecimals(time, offset), step);
    if (compareDecimals(step, inUnit(3600)) <= 0) return subtractDecimals(wall, offset);
    const seconds = Math.max(-LAST_INSTANT, Number(digitsAt(wall, places)));
    return addDecimals(wall, inUnit(zone.firstInstantAt(seconds) - seconds));
  }

  private parseResolution(): Decimal | undefined {
    const { resolution } = this.reading.options;
    if (resolution === undefined) return undefined;
    const step = parseStep(String(resolution));
    if (step === undefined) {
      throw new OptionError(`--resolution must be a positive step such as 20, 5m, 1h or 1d, not ${quote(resolution)}.`);
    }
    if (step.unit === undefined) return step.amount;
    const { timeUnit = "s" } = this.times;
    if (this.times.timeUnit === undefined) {
      const sentence = `For --resolution ${resolution}, times were taken as seconds. Pass --time-unit if they are not.`;
      this.reading.note("assumed seconds", sentence);
    }
    const amount = convert(step.amount, step.unit, timeUnit);
    if (amount === undefined) {
      throw new OptionError(`--resolution ${resolution} is no decimal number of the times' unit, ${timeUnit}.`);
    }
    return amount;
  }
}
