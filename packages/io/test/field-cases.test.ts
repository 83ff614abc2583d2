import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bruteForce, rowsOf } from "@tc/testing";
import { expect, test } from "vitest";
import { ReadError } from "../src/index.js";
import { readTemporalGraphFile } from "../src/node/index.js";
import { optionsOf } from "./helpers.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const cases = ["field", "format"].flatMap((folder) =>
  readFileSync(fixture(`${folder}/expected.tsv`), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => `${folder}/${line}`),
);

// A case with both counts and a refusal may end either way.
test.each(cases.map((line) => line.split("\t")))("%s %s", async (file, flags, vertices, size, span, refusal, note) => {
  const outcome = await readTemporalGraphFile(fixture(file), { name: "it", ...optionsOf(flags) }).catch(
    (error) => error,
  );
  if (refusal !== "" && (vertices === "" || outcome instanceof Error)) {
    expect(outcome).toBeInstanceOf(ReadError);
    expect(outcome.message).toContain(refusal);
    return;
  }
  if (outcome instanceof Error) throw outcome;
  const { graph, report } = outcome;
  expect(report.notes.join(" ")).toContain(note);
  if (vertices === "") return;
  expect([graph.order, graph.size]).toEqual([+vertices, +size]);
  // Brute force counts in ticks, which are not evenly spaced beside a time of 19 digits.
  if (file === "field/sentinel-time.csv") return;
  const inTicks = {
    interactions: () => Object.create(graph, { scale: { value: { time: (tick) => tick } } }).interactions(),
  };
  expect(graph.scale.duration(bruteForce(rowsOf(inTicks)))).toBe(+span);
});
