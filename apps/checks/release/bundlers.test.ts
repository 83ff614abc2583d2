import { cpSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "@tc/testing";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../src/run.js";
import { expectMainJob, inNode } from "./main-job.js";
import { emptyFolder, newProject, npmInstall, pack } from "./projects.js";
import { HOST, serveFolder, startServer } from "./servers.js";

const BUNDLERS = ["vite@8.4.2", "webpack@5.114.1", "webpack-cli@6.0.1", "esbuild@0.28.2"];

const project = newProject();
const bin = (name) => join(project, "node_modules/.bin", name);

beforeAll(async () => void (await npmInstall(project, ...(await pack("solve")), ...BUNDLERS)));

/** Runs a bundler, with no file of configuration, into a folder from which no node_modules can be reached. */
async function bundle(command) {
  const out = emptyFolder();
  cpSync(join(project, "index.html"), join(out, "index.html"));
  const [name, ...args] = command.split(" ").map((word) => word.replace("OUT", out));
  await run(bin(name), args, project);
  return out;
}

describe("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  });
  afterAll(() => browser?.close());

  async function expectMainJobAt(url, remedy) {
    const page = await browser.newPage();
    const errors = [];
    let workers = 0;
    page.on("pageerror", (error) => errors.push(error));
    page.on("worker", () => workers++);
    await page.goto(url, { timeout: 0 });
    expect(errors).toEqual([]);
    await expectMainJob(async (job) => {
      workers = 0;
      return { result: await page.evaluate(`runJob(${JSON.stringify(job)})`), workers };
    }, remedy);
    expect(errors).toEqual([]);
    await page.close();
  }

  test("the app runs from Vite's dev server", async () => {
    await expectMainJobAt(await startServer(bin("vite"), (port) => ["--host", HOST, "--port", `${port}`], project));
  });

  test.each([
    "vite build --outDir OUT",
    "webpack ./in-browser.js --output-path OUT --output-filename in-browser.js",
    "esbuild in-browser.js --bundle --outdir=OUT",
    "esbuild in-browser.js --bundle --outdir=OUT --format=esm --splitting --minify",
  ])("the app runs after %s", async (command) => {
    await expectMainJobAt(await serveFolder(await bundle(command)));
  });

  test.each([
    ["worker-src blob:", undefined],
    ["worker-src 'self'", "worker-src to allow blob:"],
  ])("the app runs under a policy of %s", async (directive, remedy) => {
    const policy = {
      "content-security-policy": `default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; ${directive}`,
    };
    await expectMainJobAt(await serveFolder(await bundle("vite build --outDir OUT"), policy), remedy);
  });
});

describe("in Node", () => {
  test.each([
    ["esbuild in-node.js --bundle --platform=node --outdir=OUT", "in-node.js"],
    ["esbuild in-node.js --bundle --platform=node --format=esm --outfile=OUT/main.mjs", "main.mjs"],
    ["webpack ./in-node.js --target node --mode development --output-path OUT", "main.js"],
  ])("the app runs after %s", async (command, script) => {
    await expectMainJob(inNode(join(await bundle(command), script)));
  });

  test("the app runs where workers are forbidden", async () => {
    const flag = ["--permission", "--experimental-permission"].find((f) => process.allowedNodeEnvironmentFlags.has(f));
    const runner = inNode(join(project, "in-node.js"), process.execPath, [flag, "--allow-fs-read=*"]);
    await expectMainJob(runner, "--allow-worker");
  });
});
