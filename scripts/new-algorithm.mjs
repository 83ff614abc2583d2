// `npm run new-algorithm -- NAME`: makes a solver package from the template, and registers it.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { packageFolders, pnpm, root } from "./tools.mjs";

const TEMPLATE = join(root, "scripts", "algorithm-template");
/** A new package takes its version, licence and settings from this one. */
const MODEL_PACKAGE = join(root, "packages", "min-max");
const ANALYZE = join(root, "packages", "analyze");
const LIST = join(ANALYZE, "src", "algorithms", "algorithms.ts");

/**
 * @param {string[]} names The command's arguments.
 * @returns {void}
 */
export function newAlgorithm(names) {
  const [name = ""] = names;
  const identifier = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const files = readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" }).filter((path) => /\.\w+$/.test(path));
  const fault = names.length === 1 ? faultOf(name, identifier, files) : "Give one name";
  if (fault !== undefined) {
    console.error(`${fault}. For example: npm run new-algorithm -- my-greedy`);
    process.exit(2);
  }

  const folder = join(root, "packages", name);
  const renamed = (/** @type {string} */ text) =>
    text.replace(/my-algorithm|myAlgorithm/g, (found) => (found.includes("-") ? name : identifier));
  for (const path of files) write(join(folder, renamed(path)), renamed(read(join(TEMPLATE, path))));
  for (const path of ["LICENSE", "tsconfig.json"]) cpSync(join(MODEL_PACKAGE, path), join(folder, path));
  writeManifest(folder, MODEL_PACKAGE, ({ exports }) => ({
    name: `@tc/${name}`,
    description: `The ${name} algorithm for Minimum Timeline Cover`,
    exports: { ".": exports["."], "./about": exports["./about"] },
  }));

  writeManifest(ANALYZE, ANALYZE, ({ dependencies }) => ({
    dependencies: Object.fromEntries(Object.entries({ ...dependencies, [`@tc/${name}`]: "workspace:^" }).sort()),
  }));
  const line = `  defineAlgorithm(${identifier}, async () => (await import("@tc/${name}")).${identifier}),`;
  write(
    LIST,
    `import { about as ${identifier} } from "@tc/${name}/about";\n${read(LIST).replace(/^\];/m, `${line}\n];`)}`,
  );

  pnpm(["install", "--no-frozen-lockfile", "--prefer-offline", "--prod=false", "--ignore-scripts"]);
  pnpm(["exec", "biome", "check", "--write", join("packages", name), LIST]);
}

/**
 * @param {string} name
 * @param {string} identifier
 * @param {string[]} files Of the template.
 * @returns {string | undefined}
 */
function faultOf(name, identifier, files) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    return `${JSON.stringify(name)} must be lower-case letters and digits, with single hyphens and a letter first`;
  }
  if (packageFolders().some((folder) => basename(folder) === name)) return `There is a package @tc/${name} already`;
  const code = [LIST, ...files.filter((path) => path.endsWith(".ts")).map((path) => join(TEMPLATE, path))].map(read);
  const words = [...files, ...code]
    .join("\n")
    .replace(/\/\/.*|\/\*.*|".*?"|`.*?`/g, "")
    .split(/\W+/);
  if (words.includes(identifier) || isReserved(identifier)) return `${identifier} is taken as a name in the code`;
  return undefined;
}

/**
 * @param {string} identifier
 * @returns {boolean}
 */
function isReserved(identifier) {
  try {
    new Function(`"use strict"; async () => { let ${identifier}; }`);
    return false;
  } catch {
    return true;
  }
}

/**
 * Writes the package.json of one folder into another, with some fields changed.
 * @param {string} to
 * @param {string} from
 * @param {(manifest: Record<string, Record<string, unknown>>) => object} changes
 * @returns {void}
 */
function writeManifest(to, from, changes) {
  const manifest = JSON.parse(read(join(from, "package.json")));
  write(join(to, "package.json"), `${JSON.stringify({ ...manifest, ...changes(manifest) }, undefined, 2)}\n`);
}

/**
 * @param {string} path
 * @returns {string}
 */
function read(path) {
  return readFileSync(path, "utf8");
}

/**
 * @param {string} path
 * @param {string} text
 * @returns {void}
 */
function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
