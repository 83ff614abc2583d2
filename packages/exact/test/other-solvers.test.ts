import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bruteForce, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import loadHighs from "highs";
import { afterAll, describe, expect, test, vi } from "vitest";
import { lpText } from "../src/index.js";

vi.setConfig({ testTimeout: 120_000 });

const highs = await loadHighs();
const folder = mkdtempSync(join(tmpdir(), "tcover-"));
const [model, answer] = ["model.lp", "answer.txt"].map((name) => join(folder, name));
afterAll(() => rmSync(folder, { recursive: true }));

function optimumOf(program, args, pattern) {
  rmSync(answer, { force: true });
  execFileSync(program, args, { stdio: "ignore" });
  return Number(pattern.exec(readFileSync(answer, "utf8"))?.[1]);
}

const SOLVERS = {
  glpsol: () => optimumOf("glpsol", ["--lp", model, "-w", answer], /^s mip \d+ \d+ o (\S+)/m),
  cbc: () => optimumOf("cbc", [model, "solve", "solution", answer], /^Optimal - objective value (\S+)/),
  highs: () => {
    const options = { output_flag: false, mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false };
    const { Status, ObjectiveValue } = highs.solve(readFileSync(model, "utf8"), options);
    return Status === "Optimal" ? ObjectiveValue : Number.NaN;
  },
};

/** In CI nothing is skipped, so a missing program fails its tests. */
function isSkipped(name) {
  if (name === "highs" || process.env.CI === "true" || !spawnSync(name, ["--version"]).error) return false;
  process.stderr.write(`Skipping the tests that need ${name}: it is not on PATH.\n`);
  return true;
}

for (const [name, solver] of Object.entries(SOLVERS)) {
  describe.skipIf(isSkipped(name))(name, () => {
    function leastSpan(rows, options) {
      const text = [...lpText(rows, options)].join("");
      writeFileSync(model, text);
      const [, factor = 1] = /is the objective(?: times (\S+))?\.$/m.exec(text);
      return solver() * Number(factor);
    }
    const graphs = smallGraphs({ maxVertices: 3, maxInteractions: 11 });
    const limits = fc.integer({ min: 1, max: 2 });

    test.each([-300, -9, 0, 20])("finds the optimum with times in units of 1e%i", (power) => {
      const property = fc.property(graphs, limits, (rows, intervalsPerVertex) => {
        const scaled = rows.map(([u, v, time]) => [u, v, `${time}e${power}`]);
        const span = leastSpan(scaled, { intervalsPerVertex }) / 10 ** power;
        expect(span).toBeCloseTo(bruteForce(rows, { intervalsPerVertex }), 4);
      });
      const pair = [1, 4, 9].map((time) => ["a", "b", time]);
      fc.assert(property, { seed: power, numRuns: 4, examples: [[pair, 1]] });
    });

    test.each([0.1, 2.5, 7, 1000])(
      "finds the least cost at a price of %d, with and without a limit",
      (intervalCost) => {
        const property = fc.property(
          graphs,
          fc.option(limits, { nil: undefined, freq: 2 }),
          (rows, intervalsPerVertex) => {
            const problem = { intervalCost, intervalsPerVertex };
            expect(leastSpan(rows, problem)).toBeCloseTo(bruteForce(rows, problem), 4);
          },
        );
        const loops = [1, 4, 30].map((time) => ["a", "a", time]);
        fc.assert(property, {
          seed: 1,
          numRuns: 6,
          examples: [
            [loops, undefined],
            [loops, 1],
          ],
        });
      },
    );

    test("finds the optimum beside a far time", () => {
      const property = fc.property(graphs, limits, (rows, intervalsPerVertex) => {
        const span = leastSpan([...rows, ["v0", "far", 2n ** 63n - 1n]], { intervalsPerVertex });
        expect(span).toBeCloseTo(bruteForce(rows, { intervalsPerVertex }), 4);
      });
      fc.assert(property, { seed: 1, numRuns: 5, examples: [[[], 1]] });
    });

    test("reads past very long names, and names that are keywords", () => {
      const rows = [1, 4, 9].map((time) => ["é".repeat(3000), "a Minimize End \\ /", time]);
      expect(leastSpan(rows)).toBeCloseTo(3, 4);
    });
  });
}

test("only a few comments come before the model, since CBC's stack grows with each", () => {
  const rows = Array.from({ length: 50 }, (_, time) => ["a", "b", time]);
  const lines = [...lpText(rows)].join("").split("\n");
  expect(lines.slice(0, lines.indexOf("End")).filter((line) => line.startsWith("\\"))).toHaveLength(3);
});

test("the pieces of a long name join to the name", () => {
  const name = 'é😀" '.repeat(200);
  const text = [...lpText([1, 4].map((time) => [name, "b", time]))].join("");
  expect([...text.matchAll(/^\\ #1 (".*")$/gm)].map(([, piece]) => JSON.parse(piece)).join("")).toBe(name);
  expect(text).toMatch(/^\\ x\d+ gap #1 1$/m);
});
