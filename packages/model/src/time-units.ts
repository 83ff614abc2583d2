import { type Decimal, parseDecimal, toNumber } from "./decimal.js";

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

export function secondsIn(unit: TimeUnit): number {
  return toNumber(SECONDS_IN[unit]);
}

export function unitNamed(word: string): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => UNIT_WORDS[unit].test(word));
}

/** Reads `20`, `5m` or `1.5 hours`; undefined unless it is a length of time, 0 or more. */
export function parseDuration(text: string): { amount: Decimal; unit?: TimeUnit } | undefined {
  const [, number = "", word = ""] = /^([\d.]+(?:e[+-]?\d{1,3})?)\s*([a-zµ]*)$/i.exec(text.trim()) ?? [];
  const amount = parseDecimal(number);
  const unit = unitNamed(word);
  return amount === undefined || (word !== "" && unit === undefined) ? undefined : { amount, unit };
}

/** An amount in another unit; undefined where no decimal holds it, as for a second in hours. */
export function convertUnit({ digits, exponent }: Decimal, from: TimeUnit, to: TimeUnit): Decimal | undefined {
  const [source, target] = [SECONDS_IN[from], SECONDS_IN[to]];
  for (let places = 0; places <= 8; places++) {
    const scaled = digits * source.digits * 10n ** BigInt(places);
    if (scaled % target.digits !== 0n) continue;
    return { digits: scaled / target.digits, exponent: exponent + source.exponent - target.exponent - places };
  }
  return undefined;
}
