import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { cliLines, docPages, fencedBlocks, withCheckedOutput } from "../src/doc-examples.js";
import { run } from "../src/run.js";
import { publishedPackages, root } from "../src/workspace.js";

const TIMEOUT = 180_000;

const project = mkdtempSync(join(tmpdir(), "tcover-docs-"));
afterAll(() => rmSync(project, { recursive: true }));

mkdirSync(join(project, "node_modules", "@tc"), { recursive: true });
mkdirSync(join(project, "bin"));
for (const { folder, manifest } of publishedPackages())
  symlinkSync(folder, join(project, "node_modules", manifest.name));
symlinkSync(join(root, "packages/model/node_modules/graphology"), join(project, "node_modules/graphology"));
symlinkSync(join(root, "packages/exact/node_modules/highs"), join(project, "node_modules/highs"));
symlinkSync(join(root, "apps/cli/bin/tcover.js"), join(project, "bin/tcover"));

function folderWithExamples() {
  const folder = mkdtempSync(join(project, "run-"));
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

async function runModule(code) {
  const folder = folderWithExamples();
  writeFileSync(join(folder, "example.mjs"), withCheckedOutput(code));
  await run(process.execPath, ["example.mjs"], folder);
}

test("an example fails unless it prints what it says", { timeout: TIMEOUT }, async () => {
  await runModule("console.log(1 + 1, [3]); // → 2 [ 3 ]");
  await expect(runModule("console.log(1 + 1); // → 3")).rejects.toThrow("'2' !== '3'");
  await expect(runModule("1 + 1; // → 3")).rejects.toThrow("console.log");
});

test("the tutorial of version 0.1 still runs, with its four private names", { timeout: TIMEOUT }, () =>
  runModule(readFileSync(new URL("../test/fixtures/tutorial.js", import.meta.url), "utf8")),
);

for (const page of docPages()) {
  const blocks = fencedBlocks(readFileSync(page, "utf8"));
  const commands = blocks.filter(({ language }) => language === "sh").flatMap(({ code }) => cliLines(code));
  if (commands.length === 0 && !blocks.some(({ language }) => language === "js")) continue;

  describe.concurrent(relative(root, page), { timeout: TIMEOUT }, () => {
    for (const { code, line } of blocks.filter(({ language }) => language === "js")) {
      test(`the program on line ${line} runs`, () => runModule(code));
    }

    if (commands.length === 0) return;
    test("its commands run, in order", async () => {
      const folder = folderWithExamples();
      const PATH = join(project, "bin") + delimiter + process.env.PATH;
      for (const command of commands) await run("bash", ["-o", "pipefail", "-c", command], folder, { PATH });
    });
  });
}
