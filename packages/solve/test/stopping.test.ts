import { minMax } from "@tc/min-max";
import { checkCover, randomRows } from "@tc/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { solve } from "../src/index.js";

vi.setConfig({ testTimeout: 120_000 });

const rows = randomRows({ vertices: 400, rows: 8000, times: 5000 });

test.each([1, 2])("a listener that throws ends every job, with %i threads", async (threads) => {
  // By this clock, a report is due at every chance, and the limit is never reached.
  let [looks, calls] = [0, 0];
  const clock = vi.spyOn(performance, "now").mockImplementation(() => 100 * looks++);
  onTestFinished(() => clock.mockRestore());
  const onProgress = () => {
    if (++calls === 3) throw new Error("from the listener");
  };
  await expect(solve(rows, { threads, timeLimit: 1e9, onProgress })).rejects.toThrow("from the listener");
  const looksAfterSomeTurns = async () => {
    for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
    return looks;
  };
  // A job that went on would look at the clock in each turn of the event loop.
  expect(await looksAfterSomeTurns()).toBe(await looksAfterSomeTurns());
  expect(calls).toBe(3);
});

test("a small graph that highs cannot finish ends on counted work, alike with one thread and two", async () => {
  const hard = randomRows({ vertices: 60, rows: 400, times: 1000 }).filter(([u, v]) => u !== v);
  const [one, two] = [await solve(hard, { threads: 1 }), await solve(hard, { threads: 2 })];
  expect(two).toEqual(one);
  expect(checkCover(hard, one.timeline)).toBe(one.span);
  expect(one.gap).toBeLessThan(0.1);
});

test("the gap also stops the work on the longest interval", async () => {
  const { maxSpan, lowerBound, stopReason } = await solve(rows, { objective: "max", gap: 0.6 });
  const least = minMax(rows).maxSpan;
  expect(stopReason).toBe("gap");
  expect(lowerBound).toBeLessThanOrEqual(least);
  expect(lowerBound).toBeGreaterThanOrEqual(0.4 * maxSpan);
});

test("no note claims a proof that approximate ticks leave open", async () => {
  const dusty = Array.from({ length: 12 }, (_, i) => ["ana", "bo", Math.sin(i)]);
  const { optimal, notes } = await solve(dusty, { objective: "max", intervalsPerVertex: 2 });
  expect(optimal).toBe(false);
  expect(notes.join(" ")).toMatch(/not proven least/);
});
