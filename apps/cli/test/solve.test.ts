import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { bruteForce, checkCover } from "@tc/testing";
import { describe, expect, test } from "vitest";
import { csv, ROWS, sandbox, timelineOf } from "./tcover.js";

const isLinux = process.platform === "linux";

describe("solve", () => {
  test("prints only the result with --json, and reads standard input", async () => {
    const { code, stdout, stderr } = await sandbox().shell("cat log.csv | tcover solve - --json");
    const result = JSON.parse(stdout);
    expect(code).toBe(0);
    expect(result).toMatchObject({ version: 1, algorithm: "auto", optimal: true, span: bruteForce(ROWS) });
    expect(checkCover(ROWS, timelineOf(result))).toBe(result.span);
    expect(stderr).toContain("12 interactions");
  });

  test.each(["search", "exact", "inner", "lp-approx", "one-edge"])("covers with %s, and certifies", async (name) => {
    const { tcover, read } = sandbox();
    const result = JSON.parse((await tcover(`solve log.csv --algorithm ${name} --json --certificate c.json`)).stdout);
    expect(result.algorithm).toBe(name);
    expect(checkCover(ROWS, timelineOf(result))).toBe(result.span);
    expect(JSON.parse(read("c.json")).lowerBound).toBeGreaterThan(0);
    expect(result.lowerBound).toBeGreaterThanOrEqual(JSON.parse(read("c.json")).lowerBound);
    expect(result.lowerBound).toBeLessThanOrEqual(bruteForce(ROWS));
    expect(result.gap).toBeCloseTo(1 - result.lowerBound / result.span);
  });

  test("passes on the objective, the intervals and the seed", async () => {
    const { stdout } = await sandbox().tcover(
      "solve log.csv --objective max --intervals 2 --seed 7 --threads 1 --json",
    );
    const maxSpan = bruteForce(ROWS, { objective: "max", intervalsPerVertex: 2 });
    expect(JSON.parse(stdout)).toMatchObject({ objective: "max", intervalsPerVertex: 2, seed: 7, maxSpan });
  });

  test("runs the paper's literal form, which keeps its slack", async () => {
    const spanWith = async (flag) =>
      JSON.parse((await sandbox().tcover(`solve log.csv --algorithm one-edge --json ${flag}`)).stdout).span;
    expect(await spanWith("--literal")).toBeGreaterThan(await spanWith(""));
  });

  test("sums up in readable units, with no control character of a name", async () => {
    const rows = ["01", "04", "09"].map((day) => ["\x1b[2Jana", "\x1b[2Jbo", `2024-03-${day}`]);
    const { stdout } = await sandbox({ "dates.csv": csv(rows) }).tcover("solve dates.csv");
    expect(stdout).toMatch(/Total span +3(\.0+)? days \(259200 s\)/);
    expect(stdout).toMatch(/proven optimal[\s\S]*Longest active:\n.*(ana|bo).*2024-03-01/);
    expect(stdout).not.toContain("\x1b");
  });

  test("writes each output in the format of its extension", async () => {
    const { tcover, read } = sandbox();
    expect((await tcover("solve log.csv -o r.json -o r.CSV -o r.gexf -o r.svg -o r.html --title Calls")).code).toBe(0);
    expect(JSON.parse(read("r.json")).version).toBe(1);
    expect(read("r.CSV")).toMatch(/vertex,start,end/);
    expect(read("r.gexf")).toContain("<gexf");
    expect(read("r.svg")).toMatch(/<svg[\s\S]*Calls/);
    expect(read("r.html")).toMatch(/^<!doctype html/i);
  });

  // `script` gives the CLI a terminal, whose progress line shows when solving has begun.
  test.skipIf(!isLinux || spawnSync("script", ["-V"]).error)("writes the best so far on Ctrl-C", async () => {
    const { tcover, shell, read } = sandbox();
    await tcover("generate --kind random --vertices 300 --interactions 20000 -o hard.csv");
    const run = shell(
      `TERM=xterm SHELL=/bin/sh script -qec 'exec tcover solve hard.csv --time-limit 600 -o r.json' /dev/null`,
    );
    run.child.stdout.on("data", function interrupt(text) {
      if (!text.includes("span")) return;
      run.child.stdout.off("data", interrupt);
      run.child.stdin.write("\x03");
    });
    expect(await run).toMatchObject({ code: 0, stdout: expect.stringContaining("was interrupted") });
    expect(JSON.parse(read("r.json")).stopReason).toBe("aborted");
    expect((await tcover("verify hard.csv r.json")).code).toBe(0);
  });
});

describe("bad input or usage gets one line and exit 2", () => {
  test.each([
    ["solve missing.csv", /missing\.csv/],
    ["solve bad.csv -o kept.json", /bad\.csv, line 14/],
    ["solve log.csv --time-limit soon", /--time-limit.*seconds/],
    ["solve log.csv --intervals 0x2", /--intervals.*whole number/],
    ["solve log.csv --algoritm exact", /Did you mean --algorithm/],
    ["solve missing.csv --algorithm lp-approx --intervals 2", /lp-approx.*one interval/],
    ["solve missing.csv --objective max --certificate c.json", /certificate.*longest interval/],
    ["solve missing.csv --derandomize", /auto has no option derandomize/],
    ["solve missing.csv -o r.xlsx", /r\.xlsx.*\.json, \.csv/],
    ["solve missing.csv -o nowhere/r.json", /nowhere/],
    ["solve log.csv -o ./log.csv", /is an input/],
    ["solve . -o log.csv", /in a folder that is read/],
    ["solve log.csv -o link.csv", /is an input/],
    ["solve - -o log.csv < log.csv", /is an input/],
    ["solve log.csv -o r.json --certificate ./r.json", /Two outputs/],
    ["solve log.csv -o r.json -o dangling.csv", /Two outputs/],
    ["verify - - < log.csv", /Only one/],
    ["generate --interactions-per-interval 1", /--interactions-per-interval must be/],
    ["generate --kind random --truth t.json", /--truth is for --kind planted/],
  ])("%s", async (line, message) => {
    const { shell, folder, read, list } = sandbox({ "bad.csv": `${csv(ROWS)}ana,bo,\n`, "kept.json": "kept" });
    symlinkSync("log.csv", join(folder, "link.csv"));
    symlinkSync("r.json", join(folder, "dangling.csv"));
    const before = list();
    const { code, stdout, stderr } = await shell(`tcover ${line}`);
    expect(stderr).toMatch(message);
    expect({ code, stdout, lines: stderr.trimEnd().split("\n").length }).toEqual({ code: 2, stdout: "", lines: 1 });
    expect([list(), read("log.csv"), read("kept.json")]).toEqual([before, csv(ROWS), "kept"]);
  });
});

describe("standard output", () => {
  test("may close early", async () => {
    const { code, stdout, stderr } = await sandbox().shell("tcover generate --vertices 5000 | head -n 1");
    expect({ code, stdout }).toEqual({ code: 0, stdout: "source,target,time\n" });
    expect(stderr).not.toMatch(/EPIPE|\n +at /);
  });

  test.skipIf(!existsSync("/dev/full"))("on a full disk fails cleanly, and the files are still written", async () => {
    const { shell, read } = sandbox();
    const { code, stderr } = await shell("tcover solve log.csv --algorithm inner -o r.json > /dev/full");
    expect(code).toBe(2);
    expect(stderr).toMatch(/^Wrote r.json.\ntcover: .*the disk is full.\n$/);
    expect(JSON.parse(read("r.json")).algorithm).toBe("inner");
  });
});
