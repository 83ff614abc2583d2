import { Random } from "@tc/model/algorithm";
import { describe, expect, test } from "vitest";
import { PlainKernel } from "../src/ascent/plain-kernel.js";
import { SimdKernel } from "./simd-kernel.js";

/** Chains of unlike lengths, so that lanes are padded, and rows of random windows on them. */
function instance(seed, isSingle, longest) {
  const random = new Random(seed);
  const lengths = Array.from({ length: 5 }, () => 1 + random.below(longest));
  const offsets = Int32Array.from({ length: 6 }, (_, c) => lengths.slice(0, c).reduce((a, b) => a + b, 1));
  const draw = (length, least, most) => Float64Array.from({ length }, () => least + (most - least) * random.next());
  const chains = {
    offsets,
    temperatures: draw(5, 0.5, 4),
    gaps: draw(offsets[5], 1, 6).map((gap, i) => (offsets.includes(i) ? 0 : gap)),
    startMeasures: Float32Array.from(draw(offsets[5], 0.1, 1)),
    endMeasures: Float32Array.from(draw(offsets[5], 0.1, 1)),
    isSingle,
    price: isSingle ? 0 : 3,
  };
  const [firsts, lasts, ends] = [[], [], [0]];
  for (let r = 0; r < 9; r++) {
    for (let size = 1 + random.below(4); size > 0; size--) {
      const c = random.below(5);
      const points = [0, 1].map(() => offsets[c] + random.below(lengths[c]));
      firsts.push(Math.min(...points));
      lasts.push(Math.max(...points));
    }
    ends.push(firsts.length);
  }
  const rows = {
    ...{ offsets: Int32Array.from(ends), firsts: Int32Array.from(firsts), lasts: Int32Array.from(lasts) },
    ...{ misses: draw(9, 0, 2).map(Math.round), rates: draw(9, 0.1, 1), weights: draw(9, 0, 5) },
    ...{ momenta: draw(9, 0, 0), squares: draw(9, 0.01, 0.01), gains: draw(9, 1, 1) },
  };
  return { chains, rows };
}

function marginalsOf(kernel, { gaps }) {
  const marginals = { late: new Float32Array(gaps.length), early: new Float32Array(gaps.length) };
  kernel.store(marginals.late, marginals.early);
  return marginals;
}

function expectClose(actual, expected, tolerance) {
  expect(Math.max(...Array.from(actual, (value, i) => Math.abs(value - expected[i])))).toBeLessThan(tolerance);
}

/** Every set of disjoint intervals on the points from one up to another. */
function* timelines(from, to) {
  yield [];
  for (let first = from; first < to; first++) {
    for (let last = first; last < to; last++)
      for (const rest of timelines(last + 1, to)) yield [[first, last], ...rest];
  }
}

/** The bound and the marginals, from a list of each chain's timelines. */
function byEnumeration({ chains, rows }) {
  const { offsets, gaps, temperatures, startMeasures, endMeasures, isSingle, price } = chains;
  const [late, early] = [new Float64Array(gaps.length), new Float64Array(gaps.length)];
  let bound = -rows.weights.reduce((sum, weight, r) => sum + weight * rows.misses[r], 0);
  for (let c = 0; c < 5; c++) {
    const all = [...timelines(offsets[c], offsets[c + 1])].filter(({ length }) => !isSingle || length === 1);
    const costs = all.map((intervals) => {
      let cost = 0;
      for (const [first, last] of intervals) cost += gaps.slice(first + 1, last + 1).reduce((a, b) => a + b, price);
      for (const [i, from] of rows.firsts.entries()) {
        if (from < offsets[c] || from >= offsets[c + 1]) continue;
        const touches = intervals.filter(([first, last]) => first <= rows.lasts[i] && last >= from).length;
        cost += rows.weights[rows.offsets.findLastIndex((offset) => offset <= i)] * (1 - touches);
      }
      return cost;
    });
    bound += Math.min(...costs);
    const masses = all.map((intervals, t) =>
      intervals.reduce(
        (mass, [a, b]) => mass * startMeasures[a] * endMeasures[b],
        Math.exp(-costs[t] / temperatures[c]),
      ),
    );
    const total = masses.reduce((a, b) => a + b);
    for (let i = offsets[c]; i < offsets[c + 1]; i++) {
      for (const [t, intervals] of all.entries()) {
        late[i] += (masses[t] / total) * intervals.filter(([first]) => first > i).length;
        early[i] += (masses[t] / total) * (1 - intervals.filter(([, last]) => last >= i).length);
      }
    }
  }
  return { bound, late, early };
}

describe.each([true, false])("where a single interval is %s", (isSingle) => {
  test("the plain kernel has the bound and the marginals of all timelines", () => {
    for (let seed = 0; seed < 20; seed++) {
      const { chains, rows } = instance(seed, isSingle, 6);
      const [kernel, expected] = [new PlainKernel(), byEnumeration({ chains, rows })];
      kernel.load(chains, rows);
      expect(kernel.bound).toBeCloseTo(expected.bound, 9);
      for (const side of ["late", "early"]) expectClose(marginalsOf(kernel, chains)[side], expected[side], 1e-5);
    }
  });

  test("the SIMD kernel has the same, and takes the same steps", () => {
    for (let seed = 0; seed < 20; seed++) {
      const sides = [new PlainKernel(), new SimdKernel()].map((kernel) => ({
        kernel,
        ...instance(seed, isSingle, 30),
      }));
      const [plain, simd] = sides;
      for (const { kernel, chains, rows } of sides) kernel.load(chains, rows);
      expect(simd.kernel.bound).toBeCloseTo(plain.kernel.bound, 9);
      for (const { kernel } of sides) for (let step = 0; step < 3; step++) kernel.step();
      const [ours, theirs] = sides.map(({ kernel, chains }) => marginalsOf(kernel, chains));
      for (const field of ["weights", "momenta", "gains"]) expectClose(simd.rows[field], plain.rows[field], 0.01);
      expect(simd.kernel.residual / plain.kernel.residual).toBeCloseTo(1, 2);
      for (const side of ["late", "early"]) expectClose(ours[side], theirs[side], 0.01);
    }
  });
});
