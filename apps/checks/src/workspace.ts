import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Manifest {
  name: string;
  version?: string;
  private?: boolean;
  packageManager?: string;
  engines?: { node: string };
  files?: string[];
  exports?: Record<string, unknown>;
  imports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  folder: string;
  manifest: Manifest;
  isApp: boolean;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Every package and app of the checkout. */
export function workspacePackages(): Package[] {
  return ["packages", "apps"].flatMap((group) =>
    readdirSync(join(root, group))
      .sort()
      .map((name) => join(root, group, name))
      .filter((folder) => existsSync(join(folder, "package.json")))
      .map((folder) => ({
        folder,
        manifest: readManifest(folder),
        isApp: group === "apps",
      })),
  );
}

/** Those that users install. */
export function publishedPackages(): Package[] {
  return workspacePackages().filter(({ manifest }) => manifest.private !== true);
}

/** The specifiers that programs may import, such as `@tc/io` and `@tc/io/node`. */
export function publicEntries({ manifest }: Package): string[] {
  return Object.keys(manifest.exports ?? {})
    .filter((entry) => entry !== "./internal" && !entry.includes(".", 1))
    .map((entry) => manifest.name + entry.slice(1));
}

/** The files below a folder whose names match; none if there is no such folder. */
export function filesBelow(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
