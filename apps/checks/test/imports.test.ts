import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { dependencyFaults, directionFaults, importCircles, nodeModulesInBrowser } from "../src/imports.js";
import { workspacePackages } from "../src/workspace.js";

const packages = workspacePackages();

describe("the workspace", { timeout: 60_000 }, () => {
  test("imports point one way", () => {
    expect(directionFaults(packages)).toEqual([]);
  });

  test("each package lists what it imports, and no more", () => {
    expect(packages.flatMap(dependencyFaults)).toEqual([]);
  });

  test("no files import each other in a circle", () => {
    expect(packages.flatMap(importCircles)).toEqual([]);
  });

  for (const each of packages.filter(({ manifest }) => manifest.exports && !manifest.private)) {
    test(`${each.manifest.name} needs nothing of Node in a browser`, async () => {
      expect(await nodeModulesInBrowser(each)).toEqual([]);
    });
  }
});

describe("the check", () => {
  test.each([
    ["@tc/search", "@tc/solve", "@tc/search may not depend on @tc/solve."],
    ["@tc/model", "@tc/inner", "@tc/model may not depend on @tc/inner."],
    ["@tc/plot", "@tc/search", "@tc/plot may not depend on @tc/search."],
    ["@tc/solve", "@tc/registry", "@tc/solve may not depend on @tc/registry."],
    ["@tc/solve", "@tc/analyze", "@tc/solve may not depend on @tc/analyze."],
    ["@tc/analyze", "@tc/registry", "@tc/analyze may not depend on @tc/registry."],
    ["@tc/analyze", "@tc/lp-approx", "@tc/analyze takes in the GPL, through @tc/lp-approx."],
    ["@tc/inner", "@tc/search", "@tc/inner depends on itself."],
    ["@tc/exact", "glpk.js", "@tc/exact may not depend on glpk.js."],
    ["@tc/exact", "@tc/lp-approx", "@tc/solve takes in the GPL, through @tc/lp-approx."],
  ])("refuses that %s depends on %s", (name, dependency, fault) => {
    const changed = structuredClone(packages);
    const { manifest } = changed.find((each) => each.manifest.name === name);
    manifest.dependencies = { ...manifest.dependencies, [dependency]: "*" };
    expect(directionFaults(changed)).toContain(fault);
  });

  test("finds missing and unused dependencies, imports by path, private entries, circles, and modules of Node", async () => {
    const folder = mkdtempSync(join(tmpdir(), "tcover-imports-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const manifest = {
      name: "@tc/new",
      exports: { ".": "./src/node.ts" },
      dependencies: { udsv: "*", "@tc/model": "*" },
    };
    mkdirSync(join(folder, "src"));
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    writeFileSync(join(folder, "src/node.ts"), 'export * from "node:fs";');
    writeFileSync(join(folder, "src/one.ts"), 'import { two } from "./two.js"; import "./node.js";');
    writeFileSync(
      join(folder, "src/two.ts"),
      'import type { One } from "./one.js"; import "./node.js"; import "@tc/model/internal";',
    );
    writeFileSync(
      join(folder, "src/index.ts"),
      'import "../../model/src/index.js"; await import("highs"); let graph: GraphInput;',
    );
    expect(dependencyFaults({ folder, manifest })).toEqual([
      "@tc/new imports ../model/src/index.js by its path, not by its package.",
      "@tc/new imports highs, but does not list it.",
      "@tc/new imports the private entry @tc/model/internal. Use @tc/model/algorithm and the main entries.",
      "@tc/new lists udsv, but does not use it.",
      "@tc/new takes users' graphs, so it must list graphology as a peer.",
    ]);
    for (const name of ["@tc/cli", "@tc/demo", "@tc/registry"]) {
      const faults = dependencyFaults({ folder, manifest: { ...manifest, name }, isApp: true });
      expect(faults).toContainEqual(expect.stringContaining("imports the private entry @tc/model/internal"));
    }
    expect(importCircles({ folder, manifest })).toEqual(["@tc/new: src/one → src/two → src/one"]);
    expect(await nodeModulesInBrowser({ folder, manifest })).toEqual([expect.stringContaining("imports node:fs")]);
  });
});
