// Installs and builds the workspace with nothing but Node and npm, so this file imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const STAMPS = join(root, "node_modules", ".cache", "tcover");

/** npm hands its settings to scripts, and pnpm obeys them: forced, it would fetch the binaries of every platform. */
const OWN_SETTINGS = {
  npm_config_force: "false",
  npm_config_global: "false",
  npm_config_loglevel: "warn",
  TURBO_TELEMETRY_DISABLED: "1",
};

/**
 * Runs the version of pnpm that package.json names, and exits if it fails.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio By default it leaves standard input and output to the CLI.
 * @returns {void}
 */
export function pnpm(args, stdio = ["ignore", 2, 2]) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  runOrExit("npx", ["--yes", packageManager, ...args], stdio);
}

/**
 * @param {"npm" | "npx"} program
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 * @returns {void}
 */
export function runOrExit(program, args, stdio) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio,
    shell: process.platform === "win32",
    env: { ...process.env, ...OWN_SETTINGS },
  });
  if (error !== undefined) console.error(`Could not run ${program}, which comes with Node: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs the locked dependencies, unless they are installed.
 * @returns {void}
 */
export function install() {
  const manifests = [root, ...packageFolders()].map((folder) => join(folder, "package.json"));
  const files = [...manifests, join(root, "pnpm-lock.yaml"), join(root, "node_modules", ".modules.yaml")];
  unlessUnchanged(
    "install",
    () => files,
    () => pnpm(["install", "--frozen-lockfile", "--prod=false", "--ignore-scripts"]),
  );
}

/**
 * Builds packages and all that they import, unless they are built.
 * @param {string[]} names Without `@tc/`.
 * @returns {void}
 */
export function build(...names) {
  install();
  const filters = names.map((name) => `--filter=@tc/${name}`);
  unlessUnchanged(`build-${digest(filters)}`, buildFiles, () =>
    pnpm(["exec", "turbo", "run", "build", ...filters, "--output-logs=errors-only"]),
  );
}

/**
 * Does a step unless its files are as it left them. Starting pnpm and turbo only to learn that takes seconds.
 * @param {string} name
 * @param {() => string[]} listFiles
 * @param {() => void} step
 * @returns {void}
 */
function unlessUnchanged(name, listFiles, step) {
  const stamp = join(STAMPS, name);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(listFiles())) return;
  step();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, fingerprint(listFiles()));
}

/**
 * @param {string[]} files
 * @returns {string}
 */
function fingerprint(files) {
  return digest(
    files.map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return `${file} ${stats?.size} ${stats?.mtimeMs}`;
    }),
  );
}

/**
 * @param {string[]} lines
 * @returns {string}
 */
function digest(lines) {
  return createHash("sha256").update(lines.join("\n")).digest("hex");
}

/** @returns {string[]} What builds read and write. */
function buildFiles() {
  const files = ["tsconfig.base.json", "pnpm-lock.yaml", "scripts/embed.mjs"].map((name) => join(root, name));
  const folders = packageFolders();
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name === "node_modules" || entry.name === "test" || entry.name.startsWith(".")) continue;
      (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
    }
  }
  return files;
}

/** @returns {string[]} */
export function packageFolders() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")));
}
