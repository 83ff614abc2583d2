import { verifyCertificate } from "@tc/bound";
import { temporalGraph, verifyTimeline } from "@tc/model";
import { randomRows } from "@tc/testing";
import { describe, expect, test, vi } from "vitest";
import { solve } from "../src/index.js";

// Large enough for each pass to take several slices. Its rare vertices give the rules something to remove.
const rare = Array.from({ length: 5000 }, (_, i) => [`rare ${i}`, `rare ${i + 1}`, i]);
const graph = temporalGraph([...randomRows({ vertices: 150, rows: 70_000, times: 2_000_000 }), ...rare]);

/** Solves by a clock that moves only when it is looked at, so the run is the same on any machine. */
async function solveBy(secondsAt, problem, timeLimit) {
  let looks = 0;
  const real = performance.now;
  performance.now = () => 1000 * secondsAt(looks++);
  try {
    const result = await solve(graph, { ...problem, timeLimit, threads: 1, certificate: true });
    expect(verifyTimeline(graph, result.timeline, problem).valid).toBe(true);
    expect(verifyCertificate(graph, result.certificate, problem)).toMatchObject({ valid: true });
    return { ...result, looks, seconds: secondsAt(looks) };
  } finally {
    performance.now = real;
  }
}

describe.each([{}, { intervalsPerVertex: 3 }, { intervalCost: 3000 }])("with %o", { timeout: 120_000 }, (problem) => {
  test("the limit holds by a clock that is ten times faster or slower, and all the time is put to use", async () => {
    const gaps = [];
    for (const step of [0.02, 0.002, 0.0002]) {
      const { gap, seconds, stopReason } = await solveBy((looks) => step * looks, problem, 0.25);
      expect(seconds).toBeLessThan(1.1 * 0.25 + 0.5);
      if (stopReason !== "optimal") expect(seconds).toBeGreaterThan(0.15);
      gaps.push(gap);
    }
    expect(Math.max(...gaps)).toBeLessThan(1);
    expect(gaps[2]).toBeLessThan(Math.min(gaps[0], 0.3));
  });

  test("wherever the time runs out, there is a cover and a true bound, after a few more looks", async () => {
    for (const last of [9, 14, 22, 35, 60, 150]) {
      const { looks, stopReason } = await solveBy((looks) => (looks < last ? looks / 1e6 : 1e6), problem, 100);
      expect(stopReason).toBe("time-limit");
      expect(looks).toBeLessThan(last + 60);
    }
  });
});

test("a run that is late once the graph is reduced starts its bound before the first cover", async () => {
  const sparse = temporalGraph(randomRows({ vertices: 1500, rows: 9000, times: 100_000 }));
  const firstSpanAfter = async (delay) => {
    const real = performance.now.bind(performance);
    let looks = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => real() + (looks++ > 0 ? 1000 * delay : 0));
    const spans = [];
    const options = { timeLimit: 1e5, threads: 2, gap: 0.5, certificate: true };
    const solving = solve(sparse, { ...options, onProgress: ({ span }) => spans.push(span) });
    const { timeline, certificate, stopReason } = await solving.finally(() => clock.mockRestore());
    expect(stopReason).toBe("gap");
    expect(verifyTimeline(sparse, timeline).valid).toBe(true);
    expect(verifyCertificate(sparse, certificate)).toMatchObject({ valid: true });
    return spans[0];
  };
  // Until its first cover is there, a late run reports every vertex as active throughout.
  expect(await firstSpanAfter(5e4)).toBeGreaterThan(1.2 * (await firstSpanAfter(0)));
}, 120_000);
