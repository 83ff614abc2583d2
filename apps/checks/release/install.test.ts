import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../src/run.js";
import { publicEntries, publishedPackages, readManifest, root } from "../src/workspace.js";
import { expectMainJob, inNode } from "./main-job.js";
import { installTool, newProject, npmInstall, pack } from "./projects.js";

const { engines, peerDependencies } = readManifest(join(root, "packages/model"));
const lowest = (range) => range.match(/\d+\.\d+\.\d+/)[0];

/** The two ends of what the manifests promise. */
const NODES = [lowest(engines.node), "latest"];
const PEERS = {
  oldest: Object.entries(peerDependencies).map(([name, range]) => `${name}@${lowest(range)}`),
  newest: Object.entries(peerDependencies).map(([name, range]) => `${name}@${range}`),
};

/** Worker threads, then the WebAssembly of highs, then that of glpk.js. */
async function expectTheCli(project, node = process.execPath) {
  const tcover = (...args) => run(node, [join(project, "node_modules/.bin/tcover"), ...args], project);
  const log = join(root, "examples/hashtags.csv");
  for (const algorithm of ["auto", "exact", "lp-approx"]) {
    const options = ["--algorithm", algorithm, "--threads", "2", "--time-limit", "120"];
    const summary = await tcover("solve", log, ...options, "-o", "result.json", "-o", "result.html");
    expect(summary).toContain(algorithm === "lp-approx" ? "lp-approx finished" : `${algorithm} reached the optimum`);
    // A solver survives a missing worker or missing WebAssembly, and only says so in a note.
    expect(summary).not.toMatch(/worker|highs/);
    expect(JSON.parse(await tcover("verify", log, "result.json", "--json")).valid).toBe(true);
  }
}

describe("the packed packages", () => {
  const projects = { oldest: newProject(), newest: newProject() };

  beforeAll(async () => {
    const tarballs = await pack();
    const entries = publishedPackages().flatMap(publicEntries);
    for (const [end, project] of Object.entries(projects)) {
      await npmInstall(project, ...tarballs, ...PEERS[end], "@types/node@20");
      const imports = entries.map((name, i) => `export * as m${i} from "${name}";`);
      writeFileSync(join(project, "entries.ts"), imports.join("\n"));
      cpSync(new URL("program.ts", import.meta.url), join(project, "program.ts"));
      const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"];
      await run(join(root, "node_modules/.bin/tsc"), [...options, "entries.ts", "program.ts"], project);
    }
  });

  test.each(publishedPackages())(
    "$manifest.name has a licence and a README, and passes publint",
    async ({ manifest }) => {
      const pkgDir = join(projects.newest, "node_modules", manifest.name);
      expect(["LICENSE", "README.md"].filter((name) => !existsSync(join(pkgDir, name)))).toEqual([]);
      const { messages, pkg } = await publint({ pkgDir, pack: false, level: "warning", strict: true });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    },
  );

  describe.each(NODES)("on Node %s", (version) => {
    let node: string;
    beforeAll(async () => {
      node = await installTool(`node@${version}`);
      expect((await run(node, ["--version"], root)).trim()).toBe(`v${readManifest(join(node, "../../node")).version}`);
    });

    test.each(Object.keys(projects))("the libraries work with the %s graphology", async (end) => {
      await run(node, ["entries.js"], projects[end]);
      await run(node, ["program.js"], projects[end]);
      await expectMainJob(inNode(join(projects[end], "in-node.js"), node));
    });

    test("tcover solves and verifies", () => expectTheCli(projects.newest, node));
  });
});

test("an install from a git URL gives tcover", async () => {
  const project = newProject();
  // It installs the last commit, not the working tree.
  await npmInstall(project, `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
  expect(await run(join(project, "node_modules/.bin/tcover"), ["--help"], project)).toContain("Usage: tcover");
  await expectTheCli(project);
});
