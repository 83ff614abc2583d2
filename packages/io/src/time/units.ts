import { type Decimal, parseDecimal } from "@tc/model/internal";

export const TIME_UNITS = ["ns", "us", "ms", "s", "m", "h", "d", "w"] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

export const SECONDS_IN: Readonly<Record<TimeUnit, Decimal>> = {
  ns: { digits: 1n, exponent: -9 },
  us: { digits: 1n, exponent: -6 },
  ms: { digits: 1n, exponent: -3 },
  s: { digits: 1n, exponent: 0 },
  m: { digits: 60n, exponent: 0 },
  h: { digits: 3600n, exponent: 0 },
  d: { digits: 86_400n, exponent: 0 },
  w: { digits: 604_800n, exponent: 0 },
};

const UNIT_WORDS: Readonly<Record<TimeUnit, RegExp>> = {
  ns: /^(?:ns|nanoseconds?)$/,
  us: /^(?:[uµ]s|microseconds?)$/,
  ms: /^(?:ms|milliseconds?)$/,
  s: /^(?:s|secs?|seconds?)$/,
  m: /^(?:m|mins?|minutes?)$/,
  h: /^(?:[hH]|hrs?|hours?)$/,
  d: /^(?:[dD]|days?)$/,
  w: /^(?:[wW]|weeks?)$/,
};

/** From 1979 to 2039. A wider range would take more ids and counters for dates. */
const UNIX_SECONDS = [3e8, 2.2e9];

export function unitNamed(word: string): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => UNIT_WORDS[unit].test(word));
}

/** The unit in which a number is a recent moment, counted from 1970. */
export function unixUnitOf(value: number): TimeUnit | undefined {
  return (["s", "ms", "us", "ns"] as const).find((unit) => {
    const seconds = value * 10 ** SECONDS_IN[unit].exponent;
    return seconds >= UNIX_SECONDS[0] && seconds <= UNIX_SECONDS[1];
  });
}

/** Reads `20`, `5m` or `1.5 hours`; undefined unless it is a positive length of time. */
export function parseStep(text: string): { amount: Decimal; unit?: TimeUnit } | undefined {
  const [, number = "", word = ""] = /^([\d.]+(?:e[+-]?\d\d?)?)\s*([a-zµ]*)$/i.exec(text.trim()) ?? [];
  const amount = parseDecimal(number);
  const unit = unitNamed(word);
  if (amount === undefined || amount.digits <= 0n || (word !== "" && unit === undefined)) return undefined;
  return { amount, unit };
}

/** An amount in another unit; undefined where no decimal holds it, as for a second in hours. */
export function convert({ digits, exponent }: Decimal, from: TimeUnit, to: TimeUnit): Decimal | undefined {
  const [source, target] = [SECONDS_IN[from], SECONDS_IN[to]];
  for (let places = 0; places <= 8; places++) {
    const scaled = digits * source.digits * 10n ** BigInt(places);
    if (scaled % target.digits !== 0n) continue;
    return { digits: scaled / target.digits, exponent: exponent + source.exponent - target.exponent - places };
  }
  return undefined;
}
