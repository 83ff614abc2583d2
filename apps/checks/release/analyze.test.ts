import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "@tc/testing";
import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { run } from "../src/run.js";
import { root } from "../src/workspace.js";
import { emptyFolder, newProject, npmInstall, pack } from "./projects.js";
import { serveFolder } from "./servers.js";

const LOG = join(root, "examples/ward.csv");
const IN_NODE = `import { analyzeFile } from "@tc/analyze/node";
  const { events } = await analyzeFile(${JSON.stringify(LOG)}, { intervalCost: "2h" });
  console.log(JSON.stringify(events));`;
const IN_BROWSER = `import { analyze } from "@tc/analyze";
  globalThis.eventsOf = async (text) => JSON.stringify((await analyze(new Blob([text]), { intervalCost: "2h" })).events);
  globalThis.pictureOf = async (text) => (await analyze(text)).text("timeline.svg");`;

const project = newProject();
const bin = (name) => join(project, "node_modules/.bin", name);
const tcover = (...args) => run("node", [join(root, "apps/cli/bin/tcover.js"), "events", LOG, ...args], root);
let expected: object[];

beforeAll(async () => {
  const tarballs = await pack("analyze");
  expect(tarballs).toHaveLength(1);
  await npmInstall(project, ...tarballs, "vite@8.4.2", "esbuild@0.28.2");
  writeFileSync(join(project, "in-node.ts"), IN_NODE);
  writeFileSync(join(project, "in-browser.js"), IN_BROWSER);
  expected = JSON.parse(await tcover("--interval-cost", "2h", "--json")).events;
  expect(expected.length).toBeGreaterThan(10);
});

test("the one tarball of @tc/analyze brings no glpk.js", () => {
  const paths = readdirSync(join(project, "node_modules"), { recursive: true, encoding: "utf8" });
  expect(paths).toContain("@tc/analyze/node_modules/@tc/solve");
  expect(paths.filter((path) => /glpk|lp-approx/.test(path))).toEqual([]);
});

test("three lines, with their types checked, give the command line's events in Node, bundled or not", async () => {
  await run(join(root, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "in-node.ts"], project);
  const bundle = join(emptyFolder(), "main.mjs");
  await run(
    bin("esbuild"),
    ["in-node.js", "--bundle", "--platform=node", "--format=esm", `--outfile=${bundle}`],
    project,
  );
  for (const script of ["in-node.js", bundle]) {
    expect(JSON.parse(await run(process.execPath, [script], project))).toMatchObject(expected);
  }
});

test("it gives the command line's stories too", async () => {
  const log = join(root, "examples/mails.csv");
  const script = `import { analyzeFile } from "@tc/analyze/node";
    console.log(JSON.stringify((await analyzeFile(${JSON.stringify(log)})).stories));`;
  const printed = await run("node", [join(root, "apps/cli/bin/tcover.js"), log, "--json"], root);
  const stories = JSON.parse(await run(process.execPath, ["--input-type=module", "-e", script], project));
  expect(stories).toEqual(JSON.parse(printed).stories);
  expect(stories[0].about).toContain("north quay");
});

test("a page that Vite built gives the same events, and draws them", async () => {
  const out = emptyFolder();
  await run(bin("vite"), ["build", "--outDir", out], project);
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(await serveFolder(out), { timeout: 0 });
  const text = JSON.stringify(readFileSync(LOG, "utf8"));
  expect(JSON.parse(await page.evaluate(`eventsOf(${text})`))).toMatchObject(expected);
  expect(await page.evaluate(`pictureOf(${text})`)).toContain("Early nurse");
});
