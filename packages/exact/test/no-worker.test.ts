import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { randomRows } from "@tc/testing";
import { expect, test, vi } from "vitest";
import { exact } from "../src/index.js";

vi.setConfig({ testTimeout: 120_000 });

/** Runs a module under Node's permission model, which refuses workers, and gives what it prints as JSON. */
async function withoutWorkers(code) {
  const flag = ["--permission", "--experimental-permission"].find((f) => process.allowedNodeEnvironmentFlags.has(f));
  const args = [flag, "--allow-fs-read=*", "--input-type=module", "--eval", code];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 110_000 });
  return JSON.parse(stdout);
}

test("where no worker can start, highs gives its proof on the calling thread", async () => {
  // The bound alone leaves a gap on this graph.
  const rows = randomRows({ vertices: 16, rows: 130, times: 20, seed: 32 });
  const result = await withoutWorkers(`
    import { exact } from "@tc/exact";
    console.log(JSON.stringify(await exact(${JSON.stringify(rows)}, { intervalsPerVertex: 2 })));`);
  const { span, notes } = await exact(rows, { intervalsPerVertex: 2 });
  expect(notes).toEqual([]);
  expect(result).toMatchObject({
    span,
    optimal: true,
    notes: [expect.stringMatching(/did not start.*--allow-worker/)],
  });
});

test("an abort still ends highs there", async () => {
  // Without rows, highs needs minutes for this graph. Its first bound sets off the abort.
  const rows = randomRows({ vertices: 60, rows: 200, times: 1000 });
  const result = await withoutWorkers(`
    import { solveExactly } from "@tc/exact/internal";
    import { temporalGraph } from "@tc/model";
    import { Clock, Problem } from "@tc/model/algorithm";
    import { coverSpan } from "@tc/model/internal";
    import { firstCover } from "@tc/search/internal";
    const graph = temporalGraph(${JSON.stringify(rows)});
    const stop = new AbortController();
    const { cover, lowerBound } = await solveExactly(graph, {
      problem: new Problem(), cover: firstCover(graph, new Problem(), new Clock({})), inWorker: true,
      signal: stop.signal, onProgress: (_, bound) => bound > 0 && setTimeout(() => stop.abort()),
    });
    console.log(JSON.stringify({ span: coverSpan(cover), bound: Number(lowerBound) }));`);
  expect(result.bound).toBeGreaterThan(0);
  expect(result.bound).toBeLessThan(result.span);
});
