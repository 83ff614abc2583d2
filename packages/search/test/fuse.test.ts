import { temporalGraph } from "@tc/model";
import { CoverBuilder, coverMaxSpan, coverSpan, Random, timelineOfCover } from "@tc/model/internal";
import { checkCover, randomRows, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bestClosure } from "../src/closure.js";
import { fuse } from "../src/fuse.js";

/** Gives each interaction to a random endpoint, and cuts each vertex's times at up to k − 1 random places. */
function randomCover(graph, k, random) {
  const duties = graph.keys.map(() => []);
  for (const [u, v, time] of graph.interactions()) {
    duties[graph.indexOf(random.next() < 0.5 ? u : v)].push(time - graph.scale.time(0));
  }
  const builder = new CoverBuilder(graph.order);
  duties.forEach((times, v) => {
    times.sort((a, b) => a - b);
    const cuts = [0, times.length, ...Array.from({ length: k - 1 }, () => random.below(times.length))];
    cuts.sort((a, b) => a - b);
    for (let i = 1; i <= k; i++) if (cuts[i] > cuts[i - 1]) builder.add(v, times[cuts[i - 1]], times[cuts[i] - 1]);
  });
  return builder.build();
}

/** The shortest cover that takes each vertex whole from one of two timelines. */
function bestMix(rows, timelines, k) {
  const names = [...timelines[0].keys()];
  let least = Infinity;
  for (let mask = 0; mask < 2 ** names.length; mask++) {
    const mix = new Map(names.map((name, v) => [name, timelines[(mask >> v) & 1].get(name)]));
    const isActive = (name, time) => mix.get(name).some(([start, end]) => start <= time && time <= end);
    if (rows.every(([u, v, time]) => isActive(u, time) || isActive(v, time))) {
      least = Math.min(least, checkCover(rows, mix, k));
    }
  }
  return least;
}

test.each([1, 2, 3])(
  "fusing covers of %i intervals gives a cover as short as any mix of their vertices",
  (k) => {
    for (let seed = 0; seed < 300; seed++) {
      const random = new Random(seed);
      const graph = temporalGraph(randomRows({ vertices: 6, rows: 3 + (seed % 25), times: 15, seed }));
      const covers = [randomCover(graph, k, random), randomCover(graph, k, random)];
      const timelines = covers.map((cover) => timelineOfCover(graph, cover));
      const least = bestMix(rowsOf(graph), timelines, k);
      for (const keepLengths of [false, true]) {
        const { cover } = fuse(graph, covers[0], covers[1], keepLengths);
        expect(checkCover(rowsOf(graph), timelineOfCover(graph, cover), k)).toBe(coverSpan(cover));
        expect(coverSpan(cover)).toBeLessThanOrEqual(least);
        if (keepLengths) expect(coverMaxSpan(cover)).toBeLessThanOrEqual(Math.max(...covers.map(coverMaxSpan)));
      }
    }
  },
  60_000,
);

test("the closure has the greatest gain of all sets that respect the implications", () => {
  const gains = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 7, maxLength: 7 });
  const arcs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 });
  const check = (gains, arcs) => {
    const gainOf = (has) =>
      arcs.every(([a, b]) => !has(a) || has(b)) ? gains.reduce((sum, gain, i) => sum + (has(i) ? gain : 0), 0) : -1;
    const best = Math.max(...Array.from({ length: 128 }, (_, mask) => gainOf((i) => (mask >> i) & 1)));
    const { chosen } = bestClosure(Float64Array.from(gains), {
      from: arcs.map(([a]) => a),
      to: arcs.map(([, b]) => b),
    });
    expect(gainOf((i) => chosen[i])).toBe(best);
  };
  fc.assert(fc.property(gains, arcs, check), { seed: 1, numRuns: 300 });
});
