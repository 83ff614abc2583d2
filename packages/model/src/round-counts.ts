const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

/** As seconds they read well on a clock, and so do most as steps of 20 s or of a minute. Each is under twice the last. */
const CLOCK_COUNTS = [
  ...[2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 24, 30, 36, 45],
  ...[1, 1.5, 2, 3, 4, 6, 9, 12, 15, 20, 30, 45].map((minutes) => minutes * MINUTE),
  ...[1, 1.5, 2, 3, 4, 6, 8, 12, 18].map((hours) => hours * HOUR),
  ...[1, 1.5, 2, 3, 5, 7, 10, 14, 20, 30].map((days) => days * DAY),
].map(BigInt);

/** Round counts from 2 to the first above `most`, rising. Past the clock's, they repeat as thousandths of a second. */
export function roundCounts(most: number): bigint[] {
  const counts = [CLOCK_COUNTS[0]];
  for (let unit = 1n; ; unit *= 1000n) {
    for (const count of CLOCK_COUNTS) {
      const last = counts[counts.length - 1];
      if (last > most) return counts;
      if (count * unit > last) counts.push(count * unit);
    }
  }
}
