import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { median } from "../src/measure.js";

const folder = mkdtempSync(join(tmpdir(), "tcover-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

// The optimum of this pair is 3, and so is its least longest interval.
for (const name of ["networks", "other", "fvs"]) mkdirSync(join(folder, name));
for (const name of ["networks", "other"]) writeFileSync(join(folder, name, "pair.txt"), "a b 1\na b 4\na b 9\n");
writeFileSync(join(folder, "other", "notes.txt"), "No log.\n");
writeFileSync(join(folder, "fvs", "triangle.graph"), "a b\nb c\nc a\n");
writeFileSync(join(folder, "fvs.tsv"), "file\toptimum\ntriangle.graph\t1\n");
writeFileSync(
  join(folder, "networks.tsv"),
  ["name file best_span best_bound min_max", "loose pair.txt 4 2 3", "false pair.txt 2 2 2"]
    .join("\n")
    .replaceAll(" ", "\t"),
);

function bench(line) {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  return spawnSync(process.execPath, [main, ...line.split(" ")], { cwd: folder, encoding: "utf8" });
}

describe("the benchmark", { timeout: 180_000 }, () => {
  test("runs every suite, and each table is whole", () => {
    const { status, stdout, stderr } = bench("networks --suites all --networks loose --time-limits 0.05 --size 0.0005");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout.match(/^## /gm)).toHaveLength(12);
    expect(stdout).not.toMatch(/NaN|undefined/);
    for (const table of stdout.match(/(^\|.*\n)+/gm)) {
      const widths = table
        .trim()
        .split("\n")
        .map((row) => row.split("|").length);
      expect(widths.length).toBeGreaterThan(2);
      expect(new Set(widths).size).toBe(1);
    }
    expect(stdout).toContain("loose: search beats best_span: 3 against 4.");
    expect(stdout).toContain("loose: auto beats best_bound: 3 against 2.");
  });

  test("says when a target is missed, or a reference cannot be true", () => {
    const { stdout } = bench(". --suites search,min-max --algorithms auto --time-limits 1");
    expect(stdout).toContain("| mean above the best span at 1 s | at most 2.00% | 12.50% | **no** |");
    expect(stdout).toContain("| the longest interval equals the reference | all | 1 of 2 | **no** |");
    expect(stdout).toContain("false: auto has a bound that **contradicts** best_span: 3 against 2.");
  });

  test("takes any folder of logs, and names what it leaves out", () => {
    const { stdout, stderr } = bench("other --time-limits 0.05");
    expect(stdout).toContain("| pair.txt | 3 | 3 | 0.00% |");
    expect(stderr).toMatch(/Left out: .*notes\.txt/);
  });

  test("refuses an unknown network", () => {
    expect(bench("networks --networks lost")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("loose, false"),
    });
  });
});

test("the median of an even count lies between the middle two", () => {
  expect([median([9, 1, 2, 4]), median([9, 1, 2])]).toEqual([3, 2]);
});
