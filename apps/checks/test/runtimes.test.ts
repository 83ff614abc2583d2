import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../src/run.js";
import { publishedPackages, root } from "../src/workspace.js";

const manifests = publishedPackages().map(({ manifest }) => manifest);
const model = manifests.find(({ name }) => name === "@tc/model");

test.each(manifests)("$name supports the same Node and graphology as @tc/model", ({ engines, peerDependencies }) => {
  expect(engines).toEqual(model.engines);
  expect([undefined, model.peerDependencies.graphology]).toContain(peerDependencies?.graphology);
});

test.each(["README.md", "docs/library.md", "docs/contributing.md"])("%s states the oldest Node", (page) => {
  const [floor] = model.engines.node.match(/\d+\.\d+/);
  expect(readFileSync(join(root, page), "utf8")).toMatch(RegExp(`Node \\(?${floor}\\b`));
});

/** Runs one of our entry points in a Node that gives another version as its own. */
function runAs(version, ...args) {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" });`;
  return run(process.execPath, ["--import", `data:text/javascript,${encodeURIComponent(pretend)}`, ...args], root);
}

test.each(["18.20.8", "20.18.3", "21.7.3", "22.11.0"])("npm's commands refuse Node %s plainly", async (version) => {
  await expect(runAs(version, "scripts/main.mjs", "start")).rejects.toThrow(
    `tcover needs Node 20.19 or a later 20.x, or 22.12 or later, and this is Node ${version}.`,
  );
});

test("the command line refuses only versions below its floor", { timeout: 60_000 }, async () => {
  const help = (version) => runAs(version, "apps/cli/bin/tcover.js", "--help");
  await expect(help("20.18.3")).rejects.toThrow("tcover needs Node 20.19 or later, and this is Node 20.18.3.");
  for (const version of ["20.19.0", "22.0.0"]) expect(await help(version)).toContain("Usage: tcover");
});
