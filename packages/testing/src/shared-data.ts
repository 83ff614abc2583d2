import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/**
 * The path of a file in the folder `shared` beside the checkout, which holds public data sets.
 * Where it is missing, says so and returns undefined, for `test.skipIf`.
 */
export function sharedPath(name: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../../shared/${name}`, import.meta.url));
  if (existsSync(path)) return path;
  process.stderr.write(`Skipping the tests that need ../shared/${name}: it is not there.\n`);
  return undefined;
}

/** The rows of a tab-separated table in that folder, by column name; none where it is missing. */
export function sharedTable(name: string): Record<string, string>[] {
  const path = sharedPath(name);
  if (path === undefined) return [];
  const [header, ...rows] = readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((column, i) => [column, cells[i] ?? ""])));
}
