import { InputError, OptionError } from "@tc/model";
import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, test, vi } from "vitest";
import { lpText, wcnfText } from "../src/index.js";

vi.setConfig({ testTimeout: 120_000 });

const highs = await loadHighs();
const textOf = (chunks) => [...chunks].join("");
const graphsFor = (k) => smallGraphs({ maxVertices: k === 1 ? 6 : 3, maxInteractions: 12 });
const inQuarters = (rows) => rows.map(([u, v, time]) => [u, v, time / 4]);

function solveLp(text) {
  const result = highs.solve(text, { output_flag: false, mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false });
  expect(result.Status).toBe("Optimal");
  return result;
}

/** The least cost of a WCNF file, by a reading of its clauses as inequalities. */
function leastCost(text) {
  const [objective, rows, names] = [["0 x1"], ["x1 >= 0"], new Set(["x1"])];
  for (const line of text.split("\n").filter((each) => each !== "" && !each.startsWith("c "))) {
    expect(line).toMatch(/^(h|[1-9]\d*)( -?[1-9]\d*)+ 0$/);
    const [weight, ...literals] = line.split(" ").slice(0, -1);
    const terms = literals.map((literal) => `${literal < 0 ? "-" : "+"} x${Math.abs(literal)}`);
    if (weight !== "h") {
      objective.push(`+ ${weight} broken${rows.length}`);
      terms.push(`+ broken${rows.length}`);
    }
    for (const term of terms) names.add(term.slice(2));
    rows.push(`${terms.join(" ")} >= ${1 - literals.filter((literal) => literal < 0).length}`);
  }
  const lines = ["Minimize", `cost: ${objective.join(" ")}`, "Subject To", ...rows, "Binary", ...names, "End"];
  return solveLp(lines.join("\n")).ObjectiveValue;
}

test.each([1, 2, 3])("both files have the optimum of brute force, with %i intervals", (intervalsPerVertex) => {
  const property = fc.property(graphsFor(intervalsPerVertex), fc.boolean(), (whole, isFractional) => {
    const rows = isFractional ? inQuarters(whole) : whole;
    const optimum = bruteForce(rows, { intervalsPerVertex });
    expect(solveLp(textOf(lpText(rows, { intervalsPerVertex }))).ObjectiveValue).toBeCloseTo(optimum, 4);
    const wcnf = textOf(wcnfText(rows, { intervalsPerVertex }));
    const [, unit = 1] = /is the cost(?: times ([\d.]+))?\.$/m.exec(wcnf);
    expect(leastCost(wcnf) * unit).toBeCloseTo(optimum, 4);
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 15,
    examples: [
      [[], false],
      [[["a", "b", 1]], false],
    ],
  });
});

test.each([1, 2])("the legend turns a solution into a timeline, with %i intervals", (intervalsPerVertex) => {
  const rows = [1, 4, 9, 11, 20, 23].map((time) => ["ana", "bo", time]);
  const text = textOf(lpText(rows, { intervalsPerVertex }));
  const { Columns } = solveLp(text);
  const chosen = [...text.matchAll(/^\\ (x\d+) (\w+) "(\w+)" (\d+)$/gm)].filter(([, x]) => Columns[x].Primal > 0.5);
  const has = (role, vertex, time) => chosen.some((entry) => `${entry.slice(2)}` === `${[role, vertex, time]}`);
  const timeline = new Map(["ana", "bo"].map((vertex) => [vertex, []]));
  for (const [vertex, intervals] of timeline) {
    for (const [i, [, , time]] of rows.entries()) {
      const isWithin = intervalsPerVertex === 1 && !has("late", vertex, time) && !has("early", vertex, time);
      if (has("gap", vertex, rows[i - 1]?.[2])) intervals.at(-1)[1] = time;
      else if (isWithin || has("start", vertex, time)) intervals.push([time, time]);
    }
  }
  expect(checkCover(rows, timeline, intervalsPerVertex)).toBe(bruteForce(rows, { intervalsPerVertex }));
});

test("names stay inside comments", () => {
  const rows = [1, 4, 9].map((time) => ["a\nEnd\r\nh 1 0", "é\u2028\\", time]);
  const [lp, wcnf] = [lpText, wcnfText].map((write) => textOf(write(rows)));
  expect(lp + wcnf).toMatch(/^[ -~\n]*$/);
  expect([solveLp(lp).ObjectiveValue, leastCost(wcnf)]).toEqual([3, 3]);
});

test("costs keep digits that a double would lose", () => {
  const rows = [0n, 1n, 2n ** 60n + 2n].map((time) => ["a", "a", time]);
  const notes = [];
  const lp = textOf(lpText(rows, { onNote: (note) => notes.push(note) }));
  expect(lp).toMatch(/times 10000000000\.\n[\s\S]*\+ 115292150\.4606846977 x/);
  expect(notes).toEqual([expect.stringMatching(/times 10000000000\.$/), expect.stringContaining("seven digits")]);
  expect(textOf(wcnfText(rows))).toContain(`\n${2n ** 60n + 1n} -`);
});

test("weights are divided by their common divisor, and a far time has none", () => {
  const rows = [1n, 4n, 9n].map((time) => ["a", "b", time * 10n ** 20n]);
  const [near, far] = [rows, [...rows, ["a", "c", 10n ** 45n]]].map((log) => textOf(wcnfText(log)));
  expect(near).toContain(`is the cost times ${10n ** 20n}.`);
  expect(leastCost(near)).toBe(3);
  expect(BigInt(leastCost(far)) * BigInt(/is the cost times (\d+)/.exec(far)[1])).toBe(3n * 10n ** 20n);
});

test("what cannot be exported is refused before any text", () => {
  expect(() => lpText([], { objective: "max" })).toThrow(OptionError);
  expect(() => wcnfText([], { intervalsPerVertex: 0 })).toThrow(OptionError);
  expect(() => wcnfText([0n, 1n, 2n ** 63n].map((time) => ["a", "a", time]))).toThrow(InputError);
});
