import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test, vi } from "vitest";
import { median } from "../src/measure.js";
import { table } from "../src/table.js";

const folder = mkdtempSync(join(tmpdir(), "tcover-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

// The optimum of this pair is 3, and so is its least longest interval. At a price of 10 it is 18, with one interval.
for (const name of ["networks", "other", "fvs"]) mkdirSync(join(folder, name));
for (const name of ["networks", "other"]) writeFileSync(join(folder, name, "pair.txt"), "a b 1\na b 4\na b 9\n");
writeFileSync(join(folder, "other", "notes.txt"), "No log.\n");
writeFileSync(join(folder, "fvs", "triangle.graph"), "a b\nb c\nc a\n");
writeFileSync(join(folder, "fvs.tsv"), "file\toptimum\ntriangle.graph\t1\n");
writeFileSync(
  join(folder, "networks.tsv"),
  [
    "name file best_span best_bound min_max interval_cost priced_best",
    "loose pair.txt 4 2 3 10 20",
    "false pair.txt 2 2 2 10 12",
    "lost gone.txt",
    "collegemsg pair.txt 3 3 3 10 18",
  ]
    .join("\n")
    .replaceAll(" ", "\t"),
);

// A pair's burst beside a desk's routine. Of the two known events, the second did not happen.
const burst = Array.from({ length: 20 }, (_, i) => `x,y,${50_000 + 10 * i}\ndesk,p${i % 3},${20_000 * i}\n`);
writeFileSync(join(folder, "burst.csv"), `source,target,time\n${burst.join("")}`);
writeFileSync(join(folder, "burst.truth.tsv"), "start\tend\tnames\n50000\t50100\tx;y\n0\t10\tq;r\n");
writeFileSync(join(folder, "labelled.tsv"), "name\tcolumns\tnames_needed\nburst\tsource,target,time\t2\n");

/** As a user runs it, with a new process for each solve. */
function benchAfresh(line) {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  return spawnSync(process.execPath, [main, ...line.split(" ")], { cwd: folder, encoding: "utf8" });
}

vi.mock("../dist/new-process.js", async () => ({
  serveInNewProcess: (await import("../dist/solver-request.js")).serve,
}));

let runs = 0;

/** The same program and its solves, in this process: starting one costs far more than these solves do. */
async function bench(line) {
  const [{ argv }, cwd] = [process, process.cwd()];
  const spies = ["log", "error"].map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  process.argv = [argv[0], "bench", ...line.split(" ")];
  process.chdir(folder);
  try {
    await import(/* @vite-ignore */ `../dist/main.js?run=${runs++}`);
    const [stdout, stderr] = spies.map(({ mock }) => mock.calls.map((words) => `${words.join(" ")}\n`).join(""));
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
    Object.assign(process, { argv, exitCode: undefined });
    process.chdir(cwd);
  }
}

describe("the benchmark", { timeout: 600_000 }, () => {
  test("runs every suite, and each table is whole", async () => {
    const { status, stdout, stderr } = await bench(
      "networks --suites all --networks loose --time-limits 0.05 --intervals 2 --size 0.0001 --runs 1",
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout.match(/^## /gm)).toHaveLength(24);
    expect(stdout).toContain("| `tcover stories` | 0.500, 1 | 0.500, 1 |");
    expect(stdout).not.toMatch(/NaN|undefined|rejected|contradicts/);
    for (const block of stdout.match(/(^\|.*\n)+/gm)) {
      const widths = block
        .trim()
        .split("\n")
        .map((row) => row.split("|").length);
      expect(widths.length).toBeGreaterThan(2);
      expect(new Set(widths).size).toBe(1);
    }
    expect(stdout).toContain("loose: search beats best_span: 3 against 4.");
    expect(stdout).toContain("loose: auto beats best_bound: 3 against 2.");
    expect(stdout).toContain("loose: auto beats priced_best: 18 against 20.");
    expect(stdout.match(/^auto, K = \d+(?=.*checker)/gm)).toEqual(["auto, K = 2"]);
  });

  test("says when a target is missed, or a reference cannot be true", async () => {
    const { stdout } = await bench(". --suites search,min-max --networks loose,false --time-limits 1");
    expect(stdout).toContain("| above the best, mean | at most +2.00% | +12.50% | **no** |");
    expect(stdout).toContain("| certified gap, median | at most 3.00% | 0.00% | yes |");
    expect(stdout).toContain("| the longest interval equals the reference | all | 1 of 2 | **no** |");
    expect(stdout).toContain("false: auto has a bound that **contradicts** best_span: 3 against 2.");
  });

  test("judges a sparse network's proof and its cut", async () => {
    const { status, stdout } = await bench(". --suites price --networks collegemsg --time-limits 10");
    expect(status).toBe(0);
    expect(stdout).toContain("| certified gap, worst | at most 0.50% | 0.00% | yes |");
    expect(stdout).toContain("| proven optimal within 25 s | all | 1 of 1 | yes |");
    expect(stdout).toContain("| min-cut: time, worst | at most 3.00 s |");
  });

  test("a run that fails leaves the other rows, and fails the benchmark", () => {
    const { status, stdout } = benchAfresh(". --suites defaults --networks lost,loose");
    expect(status).toBe(1);
    expect(stdout).toMatch(/\| loose \| 3 \| 3 \|.*\n\| lost: \*\*failed\*\* \|/);
    expect(stdout).toMatch(/- lost: auto ended with 2\. .*gone\.txt/);
  });

  test("takes any folder of logs, and names what it leaves out", async () => {
    const { stdout, stderr } = await bench("other --time-limits 0.05");
    expect(stdout).toContain("| pair.txt | 3 | 3 |  |");
    expect(stderr).toMatch(/Left out: .*notes\.txt/);
  });

  test("refuses an unknown network", () => {
    expect(benchAfresh("networks --networks other")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("loose, false"),
    });
  });
});

test("the median of an even count lies between the middle two", () => {
  expect([median([9, 1, 2, 4]), median([9, 1, 2])]).toEqual([3, 2]);
});

test("a table judges each statistic of a column, without its empty cells", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await table({
    caption: "Sizes.",
    subject: "case",
    cases: [1, 2, undefined, 9].map((size) => ({ name: `of ${size}`, size })),
    measure: async (each) => each,
    columns: [{ title: "size", of: (row) => row.size, atMost: { mean: 3, median: 2, worst: 9 }, atLeast: 2 }],
    checks: { odd: ({ size }) => size && size % 2 === 1 },
  });
  const lines = log.mock.calls.flat();
  log.mockRestore();
  expect(lines.slice(-5)).toEqual([
    "| size, mean | at most 3 | 4 | **no** |",
    "| size, median | at most 2 | 2 | yes |",
    "| size, worst | at most 9 | 9 | yes |",
    "| size, worst | at least 2 | 1 | **no** |",
    "| odd | all | 2 of 3 | **no** |",
  ]);
});
