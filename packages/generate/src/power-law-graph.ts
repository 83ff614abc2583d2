import { buildIndex, type GraphIndex, type Random } from "@tc/model/internal";

/**
 * A configuration model: degrees drawn with density proportional to `degree^−exponent`, and their stubs paired at
 * random. Repeated pairs count once and loops are rewired, so every vertex has a neighbour. All times are 0.
 */
export function powerLawGraph(order: number, exponent: number, random: Random): GraphIndex {
  const degrees = Int32Array.from({ length: order }, () =>
    Math.min(order - 1, Math.round((1 - random.next()) ** (-1 / (exponent - 1)))),
  );
  const size = Math.ceil(degrees.reduce((sum, degree) => sum + degree) / 2);
  // An odd sum leaves the last stub to vertex 0.
  const stubs = new Int32Array(2 * size);
  for (let v = 0, at = 0; v < order; at += degrees[v++]) stubs.fill(v, at, at + degrees[v]);
  shuffle(stubs, stubs.length, random);

  const [sources, targets] = [stubs.subarray(0, size), stubs.subarray(size)];
  for (let i = 0; i < size; i++) {
    if (sources[i] === targets[i]) targets[i] = (sources[i] + 1 + random.below(order - 1)) % order;
  }
  return buildIndex(order, { sources, targets, ticks: new Float64Array(size) });
}

/** Shuffles in place. No item moves towards the front by `reach` places or more. */
export function shuffle(items: Int32Array, reach: number, random: Random): void {
  for (let i = 0; i < items.length; i++) {
    const j = i + random.below(Math.min(reach, items.length - i));
    const item = items[j];
    items[j] = items[i];
    items[i] = item;
  }
}
