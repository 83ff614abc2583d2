import { bruteForce, type Row, randomRows } from "@tc/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { lowerBound, verifyCertificate } from "../src/index.js";

// The engine that ships does not check its indices. This build does, and throws at the first that is out of range.
vi.mock("#engine-bytes", async () => {
  const { compile } = await import("../compile-engine.mjs");
  const bytes = await compile("assembly/engine.ts", await import("../src/tuning.js"), []);
  return { ENGINE_BYTES: Buffer.from(bytes).toString("base64") };
});

const SLOW = { timeout: 120_000 };
const PROBLEMS = [{}, { intervalsPerVertex: 3 }, { intervalCost: 9 }, { intervalsPerVertex: 2, intervalCost: 9 }];
const SHAPES: Row[][] = [
  [],
  [3, 8, 20, 21].map((time) => ["ana", "ana", time]),
  randomRows({ vertices: 12, rows: 300, times: 12, seed: 1 }),
  randomRows({ vertices: 40, rows: 160, times: 300, seed: 2 }),
];

async function checkedBound(rows, problem) {
  const { certificate } = await lowerBound(rows, problem);
  expect(verifyCertificate(rows, certificate, problem)).toMatchObject({ valid: true });
  return certificate.lowerBound;
}

function forbidWebAssembly() {
  vi.stubGlobal("WebAssembly", undefined);
}

afterEach(() => vi.unstubAllGlobals());

describe.each(PROBLEMS)("with %o", (problem) => {
  test("WebAssembly stays within its arrays, and JavaScript proves about as much", SLOW, async () => {
    const { Instance } = WebAssembly;
    const steps = { count: 0 };
    vi.stubGlobal("WebAssembly", {
      Module: WebAssembly.Module,
      Instance: class {
        constructor(module, imports) {
          const { exports } = new Instance(module, imports);
          this.exports = { ...exports, step: () => ++steps.count && exports.step() };
        }
      },
    });
    const compiled = [];
    for (const rows of SHAPES) compiled.push(await checkedBound(rows, problem));
    expect(steps.count).toBeGreaterThan(100);

    forbidWebAssembly();
    for (const [i, rows] of SHAPES.entries()) {
      expect(Math.abs((await checkedBound(rows, problem)) - compiled[i])).toBeLessThanOrEqual(1 + 0.05 * compiled[i]);
    }
  });

  test("JavaScript's bound is never above the optimum", SLOW, async () => {
    forbidWebAssembly();
    for (let seed = 0; seed < 6; seed++) {
      const rows = randomRows({ vertices: 3, rows: 13, times: 100, seed });
      expect(await checkedBound(rows, problem)).toBeLessThanOrEqual(bruteForce(rows, problem));
    }
  });
});
