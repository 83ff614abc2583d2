import { temporalGraph } from "@tc/model";
import { Problem } from "@tc/model/algorithm";
import { CoverBuilder, coverMaxSpan, coverSpan, Random, timelineOfCover } from "@tc/model/internal";
import { checkCover, randomRows, rowsOf } from "@tc/testing";
import { expect, test } from "vitest";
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
function bestMix(rows, timelines, k, price = 0) {
  const names = [...timelines[0].keys()];
  let least = Infinity;
  for (let mask = 0; mask < 2 ** names.length; mask++) {
    const mix = new Map(names.map((name, v) => [name, timelines[(mask >> v) & 1].get(name)]));
    const isActive = (name, time) => mix.get(name).some(([start, end]) => start <= time && time <= end);
    if (rows.every(([u, v, time]) => isActive(u, time) || isActive(v, time))) {
      least = Math.min(least, checkCover(rows, mix, k, price));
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
        const { cover } = fuse(
          graph,
          covers[0],
          covers[1],
          new Problem({ intervalsPerVertex: k, objective: keepLengths ? "max" : "sum" }),
        );
        expect(checkCover(rowsOf(graph), timelineOfCover(graph, cover), k)).toBe(coverSpan(cover));
        expect(coverSpan(cover)).toBeLessThanOrEqual(least);
        if (keepLengths) expect(coverMaxSpan(cover)).toBeLessThanOrEqual(Math.max(...covers.map(coverMaxSpan)));
      }
    }
  },
  60_000,
);

test.each([1, 2, Infinity])(
  "at a price, fusing covers of up to %d intervals is as cheap as any mix of their vertices",
  (k) => {
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const problem = new Problem({ intervalsPerVertex: k, intervalCost: 1 + (seed % 7) });
      const graph = temporalGraph(randomRows({ vertices: 6, rows: 3 + (seed % 25), times: 15, seed }));
      const covers = [0, 1].map(() => randomCover(graph, Math.min(k, 4), random));
      const timelines = covers.map((cover) => timelineOfCover(graph, cover));
      const { cover } = fuse(graph, covers[0], covers[1], problem);
      expect(checkCover(rowsOf(graph), timelineOfCover(graph, cover), k, problem.intervalCost)).toBe(
        problem.cost(cover),
      );
      expect(problem.cost(cover)).toBeLessThanOrEqual(bestMix(rowsOf(graph), timelines, k, problem.intervalCost));
    }
  },
);
