import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { run } from "../src/run.js";
import { root } from "../src/workspace.js";

const copy = mkdtempSync(join(tmpdir(), "tcover-new-algorithm-"));
const npm = (line) => run("npm", ["--silent", ...line.split(" ")], copy);
afterAll(() => rmSync(copy, { recursive: true }), 60_000);

beforeAll(async () => {
  const files = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], root);
  // With turbo's cache, only what the new package changes is built.
  for (const path of [...files.split("\0").filter(Boolean), ".turbo/cache"]) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(copy, path), { recursive: true });
  }
}, 60_000);

test.each([
  ["../up", "must be lower-case"],
  ["inner", "There is a package @tc/inner already"],
  ["auto", "is taken"],
  ["index", "is taken"],
  ["class", "is taken"],
  ["two names", "Give one name"],
])("the name %s is refused", { timeout: 60_000 }, (name, cause) =>
  expect(npm(`run new-algorithm -- ${name}`)).rejects.toThrow(cause),
);

test("one command leaves a package that passes the checks and that the CLI offers", { timeout: 600_000 }, async () => {
  await npm("run new-algorithm -- busy-side");
  await npm("test -- --filter=@tc/busy-side");
  await npm("run lint -- packages/busy-side packages/analyze");
  const result = JSON.parse(await npm("start -- solve examples/hashtags.csv --algorithm busy-side --json"));
  expect(result.algorithm).toBe("busy-side");
  const checks = ["run", "--dir", "test", "api", "imports", "docs", "-t", "busy-side|as recorded|one way|lists what"];
  await run(join(copy, "node_modules", ".bin", "vitest"), checks, join(copy, "apps", "checks"));
});
