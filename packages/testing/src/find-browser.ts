import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findChromium(): string {
  return findProgram("Chromium", ["chromium", "chromium-browser", "google-chrome"]);
}

export function findFirefox(): string {
  return findProgram("Firefox", ["firefox-esr", "firefox"]);
}

function findProgram(title: string, names: readonly string[]): string {
  const [folders, variable] = [(process.env.PATH ?? "").split(delimiter), title.toUpperCase()];
  const path =
    process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path === undefined) throw new Error(`This needs ${title}. Put it on PATH, or set ${variable} to its path.`);
  return path;
}
