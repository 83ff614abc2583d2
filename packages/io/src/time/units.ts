import { parseDuration, SECONDS_IN, type TimeUnit } from "@tc/model/internal";

export { convertUnit as convert, SECONDS_IN, TIME_UNITS, type TimeUnit, unitNamed } from "@tc/model/internal";

/** From 1979 to 2039. A wider range would take more ids and counters for dates. */
const UNIX_SECONDS = [3e8, 2.2e9];

/** The unit in which a number is a recent moment, counted from 1970. */
export function unixUnitOf(value: number): TimeUnit | undefined {
  return (["s", "ms", "us", "ns"] as const).find((unit) => {
    const seconds = value * 10 ** SECONDS_IN[unit].exponent;
    return seconds >= UNIX_SECONDS[0] && seconds <= UNIX_SECONDS[1];
  });
}

/** Reads `20`, `5m` or `1.5 hours`; undefined unless it is a positive length of time. */
export function parseStep(text: string): ReturnType<typeof parseDuration> {
  const step = parseDuration(text);
  return step?.amount.digits === 0n ? undefined : step;
}
