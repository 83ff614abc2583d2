import { spawnSync } from "node:child_process";
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bruteForce, rowsOf, sharedPath, sharedTable } from "@tc/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { assertWritable, outputTarget, readTemporalGraphFile, writeOutput } from "../src/node/index.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

describe("the small cases", () => {
  const [, ...cases] = readFileSync(fixture("expected.tsv"), "utf8").trim().split("\n");
  test.each(cases.map((line) => line.split("\t")))("%s", async (file, vertices, interactions, span, refusal) => {
    const reading = readTemporalGraphFile(fixture(file), { name: "the file" });
    if (refusal !== "") return expect(reading).rejects.toThrow(refusal);
    const { graph } = await reading;
    expect([graph.order, graph.size]).toEqual([+vertices, +interactions]);
    const inTicks = {
      interactions: () => Object.create(graph, { scale: { value: { time: (tick) => tick } } }).interactions(),
    };
    expect(graph.scale.duration(bruteForce(rowsOf(inTicks)))).toBe(+span);
  });
});

describe.skipIf(sharedPath("data") === undefined)("public data", () => {
  test("every network is read with no option", async () => {
    for (const { file, columns, vertices, interactions } of sharedTable("data/networks.tsv")) {
      const { chosen, ...report } = (await readTemporalGraphFile(sharedPath(`data/networks/${file}`))).report;
      expect([chosen.source, chosen.target, ...chosen.time].join(), file).toBe(columns);
      expect(report, file).toMatchObject({ vertices: +vertices, interactions: +interactions, notes: [] });
    }
  });

  test("every other form is read, with the option that its refusal names", async () => {
    for (const { file, vertices, rows, "what it shows": about } of sharedTable("data/forms.tsv")) {
      const path = sharedPath(`data/forms/${file}`);
      const options = /that last|spells/.test(about)
        ? { durations: "ends" }
        : /skip-invalid/.test(about)
          ? { skipInvalid: true }
          : {};
      for (const option of Object.keys(options))
        await expect(readTemporalGraphFile(path)).rejects.toMatchObject({ option });
      expect((await readTemporalGraphFile(path, options)).report, file).toMatchObject({
        vertices: +vertices,
        rows: +rows,
      });
    }
  });
});

describe("files", () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "tcover-"));
  });
  afterEach(() => {
    rmSync(folder, { recursive: true });
    vi.restoreAllMocks();
  });

  test("a missing input, or an empty folder, is named", async () => {
    await expect(readTemporalGraphFile(join(folder, "no.csv"))).rejects.toThrow(/no\.csv: there is no such file/);
    await expect(readTemporalGraphFile(folder)).rejects.toThrow(/folder holds no data file/);
  });

  test("a folder among several paths keeps the order of its numbers", async () => {
    mkdirSync(join(folder, "parts"));
    const paths = ["z.csv", "parts/2.csv", "parts/10.csv"].map((name) => join(folder, name));
    for (const path of paths) writeFileSync(path, "from,to,time\na,b,1\n");
    expect((await readTemporalGraphFile([paths[0], join(folder, "parts")])).report.files).toEqual(paths);
  });

  test("an output is checked without a trace", async () => {
    await assertWritable(join(folder, "out.json"));
    await expect(assertWritable(join(folder, "no", "out.json"))).rejects.toThrow(/folder does not exist/);
    await expect(assertWritable(folder)).rejects.toMatchObject({ name: "OutputError" });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("an output is replaced whole or not at all", async () => {
    const path = join(folder, "out.csv");
    await writeOutput(path, "old");
    function* failing() {
      yield "new";
      throw Object.assign(new Error("write"), { code: "ENOSPC" });
    }
    await expect(writeOutput(path, failing())).rejects.toThrow(/out\.csv: the disk is full/);
    expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", ["out.csv"]]);
  });

  test.skipIf(process.platform === "win32")("a link stays a link, and a private file private", async () => {
    const [path, link] = [join(folder, "out.csv"), join(folder, "link.csv")];
    writeFileSync(path, "old", { mode: 0o600 });
    symlinkSync(path, link);
    await writeOutput(link, ["a", "b"]);
    expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      "ab",
      0o600,
      true,
    ]);
  });

  test.skipIf(process.platform === "win32")("a chain of dangling links leads to one file", async () => {
    symlinkSync("out.csv", join(folder, "inner.csv"));
    symlinkSync("inner.csv", join(folder, "outer.csv"));
    expect(await outputTarget(join(folder, "outer.csv"))).toBe(await outputTarget(join(folder, "out.csv")));
    await writeOutput(join(folder, "outer.csv"), "new");
    expect([
      readFileSync(join(folder, "out.csv"), "utf8"),
      lstatSync(join(folder, "inner.csv")).isSymbolicLink(),
    ]).toEqual(["new", true]);
  });

  test.skipIf(process.platform === "win32").each([
    ["no handler", "", { signal: "SIGINT" }],
    ["a handler that exits", 'process.on("SIGINT", () => process.exit(130));', { status: 130 }],
  ])("Ctrl-C with %s leaves no unfinished file", (_, handler, ending) => {
    const script = `import { writeOutput } from ${JSON.stringify(new URL("../dist/node/index.js", import.meta.url))};
      ${handler}
      await writeOutput("out.csv", (function* () {
        process.kill(process.pid, "SIGINT");
        for (let i = 0; i < 1e6; i++) yield "row";
      })());`;
    expect(spawnSync(process.execPath, ["--input-type=module", "--eval", script], { cwd: folder })).toMatchObject(
      ending,
    );
    expect(readdirSync(folder)).toEqual([]);
  });

  test("a closed pipe ends the writing quietly, and a full disk does not", async () => {
    const failWith = (code) =>
      vi.spyOn(process.stdout, "write").mockImplementation((_, done) => done(Object.assign(new Error(code), { code })));
    const write = failWith("EPIPE");
    await writeOutput("-", ["a", "b"]);
    expect(write).toHaveBeenCalledTimes(1);
    failWith("ENOSPC");
    await expect(writeOutput("-", "a")).rejects.toThrow(/standard output: the disk is full/);
  });
});
