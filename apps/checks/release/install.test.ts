import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../src/run.js";
import { publicEntries, publishedPackages, root } from "../src/workspace.js";

const TIMEOUT = 400_000;
const NPM_INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

const outside = mkdtempSync(join(tmpdir(), "tcover-release-"));
afterAll(() => rmSync(outside, { recursive: true }), TIMEOUT);

function emptyProject(name) {
  const project = join(outside, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return project;
}

function testTheCli(project) {
  const tcover = (...args) => run(join(project, "node_modules/.bin/tcover"), args, project);
  const log = join(root, "examples/hashtags.csv");

  // Worker threads, then the WebAssembly of highs, then that of glpk.js.
  test.each(["auto", "exact", "lp-approx"])("tcover solves with %s", async (algorithm) => {
    const options = ["--algorithm", algorithm, "--threads", "2", "--time-limit", "120"];
    const summary = await tcover("solve", log, ...options, "-o", "result.json", "-o", "result.html");
    expect(summary).toContain(algorithm === "lp-approx" ? "lp-approx finished" : `${algorithm} reached the optimum`);
    // A solver survives a worker or a WebAssembly file that is missing, and only says so in a note.
    expect(summary).not.toMatch(/worker|highs/);
    expect(JSON.parse(await tcover("verify", log, "result.json", "--json")).valid).toBe(true);
  });
}

describe("the packed packages", { timeout: TIMEOUT }, () => {
  const tarballs = join(outside, "tarballs");
  const project = emptyProject("from-tarballs");

  beforeAll(async () => {
    await run(process.execPath, [join(root, "scripts/workspace.mjs"), "tarballs", tarballs], root);
    const files = readdirSync(tarballs).map((name) => join(tarballs, name));
    await run("npm", [...NPM_INSTALL, ...files, "graphology", "@types/node@20"], project);
  }, TIMEOUT);

  test.each(publishedPackages())(
    "$manifest.name has a licence and a README, and passes publint",
    async ({ manifest }) => {
      const pkgDir = join(project, "node_modules", manifest.name);
      expect(["LICENSE", "README.md"].filter((name) => !existsSync(join(pkgDir, name)))).toEqual([]);
      const { messages, pkg } = await publint({ pkgDir, pack: false, level: "warning", strict: true });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    },
  );

  test("a program that uses them passes the type checker, and runs", async () => {
    const entries = publishedPackages().flatMap(publicEntries);
    writeFileSync(
      join(project, "entries.ts"),
      entries.map((name, i) => `export * as m${i} from "${name}";`).join("\n"),
    );
    cpSync(new URL("program.ts", import.meta.url), join(project, "program.ts"));
    const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"];
    await run(join(root, "node_modules/.bin/tsc"), [...options, "entries.ts", "program.ts"], project);
    await run(process.execPath, ["entries.js"], project);
    await run(process.execPath, ["program.js"], project);
  });

  testTheCli(project);
});

describe("an install from a git URL", { timeout: TIMEOUT }, () => {
  const project = emptyProject("from-git");

  // It installs the last commit, not the working tree.
  beforeAll(() => run("npm", [...NPM_INSTALL, `git+${pathToFileURL(root).href.replace(/\/$/, "")}`], project), TIMEOUT);

  testTheCli(project);
});
