// A brute force in whole numbers of any size, which shares nothing with the product.

/** Decimal text as a whole number of 10^−40. */
export function units(text: string | number | bigint): bigint {
  const [, sign, whole, fraction = "", power = "0"] = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(String(text));
  const shift = 40 + Number(power) - fraction.length;
  const digits = BigInt(sign + whole + fraction);
  return shift >= 0 ? digits * 10n ** BigInt(shift) : digits / 10n ** BigInt(-shift);
}

export const toDouble = (value: bigint): number => Number(`${value}e-40`);

const rising = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** The least cost of one vertex's times, over every way to cut them into at most k intervals. */
function leastCost(times, k, price, combine) {
  if (times.length === 0) return 0n;
  let least = times.at(-1) - times[0] + price;
  for (let cut = 1; k > 1 && cut < times.length; cut++) {
    const cost = combine(times[cut - 1] - times[0] + price, leastCost(times.slice(cut), k - 1, price, combine));
    if (cost < least) least = cost;
  }
  return least;
}

function problemOf({ intervalCost = 0, objective = "sum", intervalsPerVertex }) {
  const price = units(intervalCost);
  const k = intervalsPerVertex ?? (price > 0n ? Infinity : 1);
  return { price, k, combine: objective === "sum" ? (a, b) => a + b : larger };
}

export function exactOptimum(rows, options): bigint {
  const { price, k, combine } = problemOf(options);
  const times = rows.map(([, , time]) => units(time));
  const known = new Map();
  let best: bigint | undefined;
  for (let sides = 0; sides < 2 ** rows.length; sides++) {
    const duties = new Map();
    for (const [i, row] of rows.entries())
      duties.set(row[(sides >> i) & 1], duties.get(row[(sides >> i) & 1]) | (1 << i));
    let value = 0n;
    for (const set of duties.values()) {
      if (!known.has(set))
        known.set(set, leastCost([...new Set(times.filter((_, i) => (set >> i) & 1))].sort(rising), k, price, combine));
      value = combine(value, known.get(set));
    }
    if (best === undefined || value < best) best = value;
  }
  return best;
}

/** The value of a timeline. Throws unless it is a cover that keeps to the limit. */
export function exactValue(rows, timeline, options): bigint {
  const { price, k, combine } = problemOf(options);
  const isActive = (v, time) => (timeline.get(v) ?? []).some(([from, to]) => units(from) <= time && time <= units(to));
  for (const [u, v, time] of rows) {
    if (!isActive(u, units(time)) && !isActive(v, units(time))) throw new Error(`${u} ${v} ${time} is not covered`);
  }
  let value = 0n;
  for (const [v, intervals] of timeline) {
    if (intervals.length > k) throw new Error(`${v} has ${intervals.length} intervals`);
    for (const [from, to] of intervals) value = combine(value, units(to) - units(from) + price);
  }
  return value;
}
