import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, vi } from "vitest";
import { run } from "../src/run.js";
import { readManifest, root } from "../src/workspace.js";

vi.setConfig({ testTimeout: 400_000, hookTimeout: 400_000 });

const outside = mkdtempSync(join(tmpdir(), "tcover-release-"));
afterAll(() => rmSync(outside, { recursive: true }));

/** A new folder outside the checkout. */
export function emptyFolder(): string {
  return mkdtempSync(join(outside, "folder-"));
}

/** A user's project with the files of app/, and nothing installed. */
export function newProject(): string {
  const project = emptyFolder();
  cpSync(new URL("app", import.meta.url), project, { recursive: true });
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return project;
}

/** What `npm run tarballs` packs for these names. */
export async function pack(...names: string[]): Promise<string[]> {
  const folder = emptyFolder();
  await run("npm", ["run", "tarballs", "--", folder, ...names], root);
  return readdirSync(folder).map((name) => join(folder, name));
}

export function npmInstall(project: string, ...specifiers: string[]): Promise<string> {
  return run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers], project);
}

/** Installs a program that only these tests need, so that it slows no other install, and gives its path. */
export async function installTool(specifier: string): Promise<string> {
  const project = newProject();
  await npmInstall(project, specifier);
  return join(project, "node_modules", ".bin", specifier.split("@")[0]);
}

let pnpm: Promise<string> | undefined;

/** The path of the checkout's version of pnpm. */
export function installPnpm(): Promise<string> {
  pnpm ??= installTool(readManifest(root).packageManager);
  return pnpm;
}

/** The command that adds packages to a project, for each package manager. */
export const INSTALLERS = Object.entries({
  npm: npmInstall,
  pnpm: async (project: string, ...specifiers: string[]) =>
    run(await installPnpm(), ["add", "--prefer-offline", ...specifiers], project),
});
