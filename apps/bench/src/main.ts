import { availableParallelism, cpus, totalmem } from "node:os";
import { TcoverError } from "@tc/model";
import { algorithms } from "@tc/registry";
import { Command, InvalidArgumentError } from "commander";
import { findNetworks } from "./networks.js";
import type { Settings } from "./suite.js";
import { burstsFound } from "./suites/bursts.js";
import { defaults } from "./suites/defaults.js";
import { exact } from "./suites/exact.js";
import { firstSeconds } from "./suites/first-seconds.js";
import { fvs } from "./suites/fvs.js";
import { gap } from "./suites/gap.js";
import { minMax } from "./suites/min-max.js";
import { overrun, overrunAtPrice } from "./suites/overrun.js";
import { page } from "./suites/page.js";
import { paper } from "./suites/paper.js";
import { peers, peersAtPrice } from "./suites/peers.js";
import { plantedTruth } from "./suites/planted.js";
import { price } from "./suites/price.js";
import { read } from "./suites/read.js";
import { routineStories } from "./suites/routine.js";
import { largest, scale, scaleAtPrice } from "./suites/scale.js";
import { search } from "./suites/search.js";
import { stories } from "./suites/stories.js";
import { storiesCost, storiesSeeds } from "./suites/stories-cost.js";

const SUITES = [
  ...[stories, routineStories, storiesSeeds, storiesCost, page],
  ...[firstSeconds, search, gap, price, overrun, overrunAtPrice, exact, peers, peersAtPrice, defaults, paper, minMax],
  ...[plantedTruth, burstsFound, read, fvs, scale, scaleAtPrice, largest],
];

interface Flags extends Omit<Settings, "networks" | "folder"> {
  suites: string[];
  networks?: string[];
}

const suiteNames = SUITES.map(({ name }) => name);
const algorithmNames = algorithms.map(({ name }) => name);
const program = new Command("npm run bench --")
  .description("Prints Markdown tables of how the algorithms do, and whether they meet their targets.")
  .argument("[folder]", "of logs; a networks.tsv in it or above it gives reference figures")
  .option("--suites <names>", "which tables, or all", namesFrom([...suiteNames, "all"]), ["search"])
  .option("--networks <names>", "only these networks of the folder", (text) => text.split(","))
  .option("--algorithms <names>", "instead of the search and paper suites' own", namesFrom(algorithmNames))
  .option("--time-limits <seconds>", "instead of each suite's own, as in 1,10", (text) => text.split(",").map(positive))
  .option("--intervals <K>", "instead of the gap and overrun suites' own, as in 1,4", (text) =>
    text.split(",").map(whole),
  )
  .option("--size <factor>", "scales the generated instances, as in 0.01", positive, 1)
  .option("--runs <N>", "of which the first-seconds suite takes the median", whole, 3)
  .option("--seed <N>", "of the solvers and the generated instances", whole, 1)
  .option("--or-tools <folder>", "where `npm install or-tools-wasm` was run, for CP-SAT", ".")
  .addHelpText("after", `\nSuites:\n${SUITES.map(({ name, title }) => `  ${name.padEnd(15)}${title}`).join("\n")}`)
  .addHelpText("after", "\nExample:\n  npm run bench -- data/networks --suites search,gap --networks lotr,hospital")
  .action(runSuites);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof TcoverError)) throw error;
  program.error(error.message, { exitCode: 2 });
}

async function runSuites(folder: string | undefined, flags: Flags): Promise<void> {
  const suites = SUITES.filter(({ name }) => flags.suites.includes(name) || flags.suites.includes("all"));
  const needy = suites.find((suite) => suite.needsNetworks);
  if (folder === undefined && needy !== undefined) {
    program.error(`The ${needy.name} suite needs a folder of networks. See --help.`, { exitCode: 2 });
  }
  const networks = folder !== undefined && needy !== undefined ? await findNetworks(folder, flags.networks) : [];
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`Node ${process.version} on ${machine}; seed ${flags.seed}.`);
  console.log(
    "A gap is a share of the result: at 1% it is at most 1.02% above the optimum, and at 50% twice the optimum.",
  );
  for (const suite of suites) {
    console.log(`\n## ${suite.title}`);
    try {
      await suite.run({ ...flags, folder, networks });
    } catch (error) {
      // A long run should not lose its other tables.
      if (!(error instanceof TcoverError)) throw error;
      console.log(`\n**This suite failed:** ${error.message}`);
      process.exitCode = 1;
    }
  }
}

function namesFrom(known: readonly string[]): (text: string) => string[] {
  return (text) => {
    const names = text.split(",");
    if (names.every((name) => known.includes(name))) return names;
    throw new InvalidArgumentError(`Choose among ${known.join(", ")}.`);
  };
}

function positive(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

function whole(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number above 0.");
}
