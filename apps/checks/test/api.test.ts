import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { compareApi, currentApi, recordedApi } from "../src/api.js";
import { describeExports } from "../src/describe-exports.js";

test("the public API is as recorded", { timeout: 120_000 }, () => {
  const { breaks, additions } = compareApi(recordedApi(), currentApi());
  expect(breaks, "This change would break users' programs").toEqual([]);
  expect(additions, "These are compatible. If they are to be kept for good, run `npm run api`").toEqual([]);
});

describe("a change", { timeout: 120_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), "tcover-api-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  const ORIGINAL = `
    export type Goal = "sum" | "max";
    export interface Options { seed?: number }
    export interface Result { span: number }
    export function solve(graph: string, options?: Options): Result;`;
  const CHANGES = [
    ["adds a function", "addition", "export type", "export function other(graph: string): void; export type"],
    ["adds an optional parameter", "addition", "options?: Options", "options?: Options, more?: number"],
    ["adds an option", "addition", "seed?: number", "seed?: number; gap?: number"],
    ["adds to a result", "addition", "span: number", "span: number; gap: number"],
    ["adds a choice", "addition", '"max"', '"max" | "mean"'],
    ["renames a parameter", "nothing", "graph:", "input:"],
    ["renames a function", "break", "function solve", "function untangle"],
    ["adds a required parameter", "break", "options?: Options", "options: Options, more: number"],
    ["adds a required option", "break", "seed?: number", "seed?: number; gap: number"],
    ["changes the type of a member", "break", "span: number", "span: string"],
    ["makes a function asynchronous", "break", "): Result", "): Promise<Result>"],
    ["drops a choice", "break", '"max"', '"mean"'],
  ];

  // One run of the compiler describes all versions, as modules named 0, 1, 2 and so on.
  const versions = [ORIGINAL, ...CHANGES.map(([, , from, to]) => ORIGINAL.replace(from, to))];
  const paths = versions.map((_, i) => join(folder, `${i}.d.ts`));
  for (const [i, path] of paths.entries()) writeFileSync(path, versions[i]);
  const lines = describeExports(new Map(paths.map((path, i) => [String(i), path])));
  const apiOf = (i) => lines.filter((line) => line.startsWith(`${i} `)).map((line) => line.replace(/\d+/, "module"));

  for (const [i, [what, kind]] of CHANGES.entries()) {
    test(`that ${what} counts as: ${kind}`, () => {
      const { breaks, additions } = compareApi(apiOf(0), apiOf(i + 1));
      expect(breaks.length > 0 ? "break" : additions.length > 0 ? "addition" : "nothing").toBe(kind);
    });
  }

  test("that adds a mandatory flag to an old command is a break", () => {
    const recorded = ["tcover solve(): command"];
    expect(compareApi(recorded, [...recorded, "tcover solve.--new?: value"]).breaks).toEqual([]);
    expect(compareApi(recorded, [...recorded, "tcover solve.--new: value"]).breaks).toHaveLength(1);
  });
});
