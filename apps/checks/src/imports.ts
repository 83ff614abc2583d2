import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { filesBelow, type Manifest, type Package } from "./workspace.js";

/** These serve every algorithm, so they may know none. */
const BESIDE_THE_ALGORITHMS = ["@tc/io", "@tc/plot", "@tc/generate", "@tc/events", "@tc/stories"];

/** The libraries leave these to their user, so an app lists them whether it imports them or not. */
const PEERS = ["graphology", "graphology-types"];

/** The packages that need more than an outsider may import. Every other library shows that the public entries suffice. */
const WITH_PRIVATE_ENTRIES = [
  ...BESIDE_THE_ALGORITHMS,
  "@tc/analyze",
  "@tc/solve",
  "@tc/search",
  "@tc/bound",
  "@tc/exact",
  "@tc/preprocess",
  "@tc/min-cut",
];

/** These two measure and test the packages' insides. Every other app needs only what a user can import. */
const APPS_WITH_PRIVATE_ENTRIES = ["@tc/bench", "@tc/checks"];

/** Dependencies that run against the direction apps → analyze → solve → algorithms → model. */
export function directionFaults(packages: readonly Package[]): string[] {
  const byName = new Map(packages.map((each) => [each.manifest.name, each]));
  const faults: string[] = [];
  for (const from of packages) {
    const { name } = from.manifest;
    for (const dependency of runtimeDependencies(from.manifest)) {
      const to = byName.get(dependency);
      if (to !== undefined && !mayImport(from, to)) faults.push(`${name} may not depend on ${dependency}.`);
      if (dependency === "glpk.js" && name !== "@tc/lp-approx") faults.push(`${name} may not depend on glpk.js.`);
    }
    const reached = new Set(runtimeDependencies(from.manifest));
    for (const each of reached) for (const next of runtimeDependencies(byName.get(each)?.manifest)) reached.add(next);
    if (reached.has(name)) faults.push(`${name} depends on itself.`);
    if (!from.isApp && reached.has("@tc/lp-approx")) faults.push(`${name} takes in the GPL, through @tc/lp-approx.`);
  }
  return faults;
}

function mayImport(from: Package, to: Package): boolean {
  const [source, target] = [from.manifest.name, to.manifest.name];
  if (to.manifest.private === true && from.manifest.private !== true) return false;
  if (from.isApp) return source !== "@tc/registry" || !to.isApp;
  if (source === "@tc/analyze") return !to.isApp;
  if (source === "@tc/model" || source === "@tc/fvs") return false;
  if (BESIDE_THE_ALGORITHMS.includes(source)) return ["@tc/model", "@tc/events", "@tc/stories"].includes(target);
  return !to.isApp && !["@tc/analyze", "@tc/solve", ...BESIDE_THE_ALGORITHMS].includes(target);
}

/** Imports that package.json does not list or that leave the package, and dependencies that nothing uses. */
export function dependencyFaults({ folder, manifest, isApp }: Package): string[] {
  const { name, dependencies = {}, peerDependencies = {} } = manifest;
  const listed = new Set([name, ...runtimeDependencies(manifest)]);
  const mayUsePrivateEntries = (isApp ? APPS_WITH_PRIVATE_ENTRIES : WITH_PRIVATE_ENTRIES).includes(name);
  const faults = new Set<string>();
  let mentions = JSON.stringify(manifest.imports ?? {});
  for (const { file, text, specifiers } of sources(folder)) {
    mentions += text;
    for (const specifier of specifiers) {
      if (specifier.startsWith(".")) {
        const target = relative(folder, resolve(dirname(file), specifier));
        if (/^\.\..*\.[jt]s$/.test(target)) faults.add(`${name} imports ${target} by its path, not by its package.`);
      } else if (!specifier.startsWith("#") && !isBuiltin(specifier)) {
        const [imported] = specifier.match(/^(@[^/]+\/)?[^/]+/) ?? [specifier];
        if (!listed.has(imported)) faults.add(`${name} imports ${imported}, but does not list it.`);
        if (specifier === `${imported}/internal` && !mayUsePrivateEntries) {
          faults.add(`${name} imports the private entry ${specifier}. Use @tc/model/algorithm and the main entries.`);
        }
      }
    }
  }
  // A package can be used without an import, as by `resolve("highs/runtime")`, so any mention as a string counts.
  for (const dependency of Object.keys(dependencies)) {
    if (isApp && PEERS.includes(dependency)) continue;
    const specifier = dependency.replace(/^@types\//, "");
    if (!mentions.includes(`"${specifier}"`) && !mentions.includes(`"${specifier}/`)) {
      faults.add(`${name} lists ${dependency}, but does not use it.`);
    }
  }
  if (!isApp && /\b(GraphInput|AbstractGraph)\b/.test(mentions) && !("graphology" in peerDependencies)) {
    faults.add(`${name} takes users' graphs, so it must list graphology as a peer.`);
  }
  return [...faults];
}

/** Files of a package that import each other in a circle, if only for types. Each circle is a line. */
export function importCircles({ folder, manifest }: Package): string[] {
  const stem = (path: string): string => relative(folder, path).replace(/\.[cm]?[jt]sx?$/, "");
  const imports = new Map(
    sources(folder).map(({ file, specifiers }) => [
      stem(file),
      new Set(specifiers.filter((each) => each.startsWith(".")).map((each) => stem(resolve(dirname(file), each)))),
    ]),
  );
  const circles: string[] = [];
  const visited = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) circles.push(`${manifest.name}: ${[...path.slice(path.indexOf(file)), file].join(" → ")}`);
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

/** Modules of Node that a browser would meet in our own code, from any entry of a package but `/node`. */
export async function nodeModulesInBrowser({ folder, manifest }: Package): Promise<string[]> {
  const found: string[] = [];
  const entries = Object.keys(manifest.exports ?? {}).filter((entry) => /^\.(\/(?!node$)[\w-]+)?$/.test(entry));
  const contents = entries.map((entry, i) => `export * as m${i} from "${manifest.name}${entry.slice(1)}";`).join("");
  await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    logLevel: "silent",
    plugins: [
      {
        name: "stop at other people's code",
        setup: (bundler) =>
          bundler.onResolve({ filter: /^[^.#]/ }, ({ path, importer }) => {
            if (isBuiltin(path)) found.push(`${relative(folder, importer)} imports ${path}.`);
            return path.startsWith("@tc/") ? undefined : { external: true };
          }),
      },
    ],
  });
  return found;
}

function sources(folder: string): { file: string; text: string; specifiers: string[] }[] {
  return filesBelow(join(folder, "src"), /\.[cm]?tsx?$/).map((file) => {
    const text = readFileSync(file, "utf8");
    return { file, text, specifiers: ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName) };
  });
}

function runtimeDependencies(manifest: Manifest | undefined): string[] {
  return Object.keys({ ...manifest?.dependencies, ...manifest?.peerDependencies });
}
