// The commands of the root package.json. Each installs and builds what it needs first.
import { cpSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { newAlgorithm } from "./new-algorithm.mjs";
import { packTarballs } from "./tarballs.mjs";
import { build, install, pnpm, root } from "./tools.mjs";

const [command, ...args] = process.argv.slice(2);
// npm runs scripts in the package's folder, but the caller's paths start from their own.
const callersFolder = process.env.INIT_CWD ?? process.cwd();

/** @type {Record<string, () => void | Promise<void>>} */
const commands = {
  start: () => (args.length > 0 ? runApp("cli", args) : showExample()),
  bench: () => runApp("bench", args),
  api: () => runApp("checks", args),
  demo: () => runScript("demo", "start"),
  "test:e2e": () => runScript("demo", "test:e2e"),
  "test:release": () => runScript("checks", "test:release"),
  test: () => runTask("test"),
  typecheck: () => runTask("typecheck"),
  lint: () => runTool("biome", "check", "--error-on-warnings"),
  changeset: () => runTool("changeset"),
  tarballs: () => packTarballs(resolve(callersFolder, args[0] ?? "tarballs"), args.slice(1)),
  "new-algorithm": addAlgorithm,
  prepare,
};

await commands[command]();

/**
 * Runs an app in this process, so that standard input, signals and the exit code are its own.
 * @param {string} app
 * @param {string[]} appArgs
 * @returns {Promise<void>}
 */
async function runApp(app, appArgs) {
  build(app);
  const path = join(root, "apps", app, "dist", "main.js");
  process.chdir(callersFolder);
  process.argv = [process.execPath, path, ...appArgs];
  await import(pathToFileURL(path).href);
}

/** @returns {Promise<void>} */
async function showExample() {
  await runApp("cli", ["stories", relative(callersFolder, join(root, "examples", "mails.csv"))]);
  console.error("\nNext, try `npm start -- YOUR.csv -o stories.html`, `npm start -- --help` or `npm run demo`.");
}

/** @returns {Promise<void>} */
async function addAlgorithm() {
  newAlgorithm(args);
  await runApp("checks", []);
  console.error(`\nEdit packages/${args[0]}/src, then run \`npm test -- --filter=@tc/${args[0]}\`.`);
}

/**
 * @param {string} app
 * @param {string} script
 * @returns {void}
 */
function runScript(app, script) {
  build(app);
  pnpm(["--filter", `@tc/${app}`, "run", script, ...args], "inherit");
}

/**
 * @param {string} task
 * @returns {void}
 */
function runTask(task) {
  // One more than there are cores, since tests wait for processes and timers, and the last one would run alone.
  runTool("turbo", "run", task, "--continue=dependencies-successful", `--concurrency=${availableParallelism() + 1}`);
}

/**
 * @param {string[]} tool
 * @returns {void}
 */
function runTool(...tool) {
  install();
  pnpm(["exec", ...tool, ...args], "inherit");
}

/**
 * npm cannot resolve `workspace:` versions, so for `npm install git+…` the root package carries the CLI with all its
 * dependencies as plain files. A copy, unlike a bundle, leaves workers, WebAssembly and licences where they belong.
 * @returns {void}
 */
function prepare() {
  // pnpm runs this script after each install in a checkout, where it is not needed.
  if (/pnpm[^/\\]*$/.test(process.env.npm_execpath ?? "")) return;
  build("cli");
  const [deployed, packed] = [join("dist", "deployed"), join(root, "dist", "cli")];
  rmSync(join(root, "dist"), { recursive: true, force: true });
  const flat = ["--config.node-linker=hoisted", "--config.inject-workspace-packages=true"];
  pnpm(["--filter=@tc/cli", "deploy", "--prod", "--ignore-scripts", ...flat, deployed]);
  // pnpm makes hard links, on which npm's packing hangs.
  cpSync(join(root, deployed), packed, { recursive: true, filter: (path) => basename(path) !== ".bin" });
  rmSync(join(root, deployed), { recursive: true });
}
