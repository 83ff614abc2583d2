import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { certificateJson, parseCertificate, parseResult, resultCsv, resultJson } from "../src/index.js";

const text = (chunks) => [...chunks].join("");
// Never write these files anew: users keep such files, and they must stay readable.
const saved = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

const timeline = new Map(
  Object.entries({
    ana: [
      [1, 4],
      [9, 9],
    ],
    bo: [],
  }),
);
const solution = {
  ...{ algorithm: "auto", objective: "sum", intervalsPerVertex: Infinity, intervalCost: 3.5, seed: 1, timeline },
  ...{ span: 3, maxSpan: 3, cost: 10, lowerBound: 10, gap: 0, optimal: true, stopReason: "optimal", notes: [] },
  input: { vertices: 2, interactions: 3 },
  exact: { intervalCost: "3.5", span: "3", maxSpan: "3", cost: "10", lowerBound: "10" },
};

test("a priced solution is written as the saved version-2 result, which reads back", async () => {
  expect(text(resultJson(solution, { cost: 0 }))).toBe(saved("result-2.json"));
  expect(await parseResult(saved("result-2.json"))).toEqual({
    timeline,
    claims: {
      ...{ algorithm: "auto", objective: "sum", intervalsPerVertex: Infinity, seed: 1 },
      ...{ gap: 0, optimal: true, stopReason: "optimal", ...solution.input, ...solution.exact },
    },
  });
  expect(await parseResult(text(resultCsv(solution)))).toEqual({ timeline, claims: {} });
});

test("a limit, and digits that a double would lose, are kept", async () => {
  const exact = { ...solution.exact, intervalCost: "3.50000000000000000001", cost: "10.00000000000000000002" };
  const { claims } = await parseResult(text(resultJson({ ...solution, intervalsPerVertex: 2, exact })));
  expect(claims).toMatchObject({ intervalsPerVertex: 2, ...exact });
});

test("in version 1, a price is just another field", async () => {
  const read = await parseResult('{"version":1,"intervalsPerVertex":null,"intervalCost":2,"cost":"low","timeline":[]}');
  expect(read).toEqual({ timeline: new Map(), claims: {}, otherFields: ["intervalCost", "cost"] });
});

test("the saved version-2 certificate reads, and is written the same", async () => {
  const certificate = await parseCertificate(saved("certificate-2.json"));
  expect(certificate).toMatchObject({ version: 2, intervalsPerVertex: null, intervalCost: 3.5, lowerBound: 10 });
  expect(text(certificateJson(certificate))).toBe(saved("certificate-2.json"));
  for (const field of ["intervalCost", "intervalsPerVertex"]) {
    await expect(parseCertificate(JSON.stringify({ ...certificate, [field]: undefined }))).rejects.toThrow(field);
  }
});
