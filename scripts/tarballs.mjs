// Packs packages so that npm and pnpm install them with no registry for the @tc scope.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, packageFolders, runOrExit } from "./tools.mjs";

/**
 * @typedef {Record<string, string>} Ranges
 * @typedef {{ name: string, version: string, files: string[], dependencies?: Ranges, peerDependencies?: Ranges }} Manifest
 * @typedef {{ folder: string, manifest: Manifest }} Package
 */

/**
 * One name gives one tarball that holds all it needs. Several names, or none for all, give a tarball for each package
 * that they need, so that they share one `@tc/model` and with it the classes of graphs and errors.
 * @param {string} destination
 * @param {string[]} names With or without `@tc/`.
 * @returns {void}
 */
export function packTarballs(destination, names) {
  const published = publishedPackages();
  const chosen = [...new Set(names.map((name) => (name.startsWith("@") ? name : `@tc/${name}`)))];
  for (const name of chosen.filter((each) => !published.has(each))) {
    console.error(`There is no package ${name} to pack. Choose from ${[...published.keys()].join(", ")}.`);
    process.exit(2);
  }
  const needed = new Set(chosen.length > 0 ? chosen : published.keys());
  for (const name of needed) for (const [sibling] of siblings(published.get(name).manifest)) needed.add(sibling);
  build(...[...needed].map((name) => name.slice("@tc/".length)));

  const stage = mkdtempSync(join(tmpdir(), "tcover-pack-"));
  process.on("exit", () => rmSync(stage, { recursive: true }));
  const packages = [...needed].map((name) => published.get(name));
  const folders = chosen.length === 1 ? stageAsOne(packages, stage) : stageAsPeers(packages, stage);
  mkdirSync(destination, { recursive: true });
  runOrExit("npm", ["pack", ...folders, "--pack-destination", destination], ["ignore", "ignore", 2]);

  const [{ name, version }] = packages.map(({ manifest }) => manifest);
  const files = join(destination, folders.length === 1 ? `tc-${name.slice("@tc/".length)}-${version}.tgz` : "*.tgz");
  console.log(`In your project, run one of:\n  npm install ${files}\n  pnpm add ${files}`);
}

/**
 * The first package carries the others, and depends on the libraries of all.
 * @param {Package[]} packages
 * @param {string} stage
 * @returns {string[]} The folders to pack.
 */
function stageAsOne(packages, stage) {
  const [first, ...carried] = packages;
  const dependencies = Object.fromEntries(packages.flatMap(({ manifest }) => libraries(manifest)));
  const peers = packages.flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}));
  const peerDependencies = Object.fromEntries(peers.filter(([name]) => !(name in dependencies)));
  for (const each of carried) {
    const { name, version } = each.manifest;
    dependencies[name] = version;
    // npm would expect a carried package's own dependencies to be in the tarball too.
    copyPackage(each, join(stage, "node_modules", name), { dependencies: undefined, peerDependencies: undefined });
  }
  const bundleDependencies = carried.map(({ manifest }) => manifest.name);
  return [copyPackage(first, stage, { dependencies, peerDependencies, bundleDependencies })];
}

/**
 * pnpm looks in the registry for a dependency even when its tarball is installed alongside. An optional peer is taken
 * from the project, and never from a registry.
 * @param {Package[]} packages
 * @param {string} stage
 * @returns {string[]} The folders to pack.
 */
function stageAsPeers(packages, stage) {
  return packages.map((each) => {
    const { name, version, peerDependencies } = each.manifest;
    const peers = siblings(each.manifest).map(([sibling]) => sibling);
    return copyPackage(each, join(stage, name), {
      dependencies: Object.fromEntries(libraries(each.manifest)),
      peerDependencies: { ...peerDependencies, ...Object.fromEntries(peers.map((peer) => [peer, `^${version}`])) },
      peerDependenciesMeta: Object.fromEntries(peers.map((peer) => [peer, { optional: true }])),
    });
  });
}

/**
 * @param {Package} source
 * @param {string} target
 * @param {object} changes To its manifest.
 * @returns {string} The target.
 */
function copyPackage({ folder, manifest }, target, changes) {
  for (const file of ["README.md", "LICENSE", ...manifest.files]) {
    cpSync(join(folder, file), join(target, file), { recursive: true });
  }
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined, ...changes };
  writeFileSync(join(target, "package.json"), `${JSON.stringify(packed, null, 2)}\n`);
  return target;
}

/** @returns {Map<string, Package>} */
function publishedPackages() {
  const all = packageFolders().map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
  }));
  return new Map(all.filter(({ manifest }) => !manifest.private).map((each) => [each.manifest.name, each]));
}

/**
 * @param {Manifest} manifest
 * @returns {[string, string][]} Its dependencies in the workspace.
 */
function siblings({ dependencies = {} }) {
  return Object.entries(dependencies).filter(([, range]) => range.startsWith("workspace:"));
}

/**
 * @param {Manifest} manifest
 * @returns {[string, string][]} Its other dependencies.
 */
function libraries({ dependencies = {} }) {
  return Object.entries(dependencies).filter(([, range]) => !range.startsWith("workspace:"));
}
