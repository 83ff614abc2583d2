import { extname } from "node:path";
import { bursts, type Instance, oneEdgeInstance, type PlantedInstance, planted, randomInstance } from "@tc/generate";
import { printable, resultCsv } from "@tc/io";
import { OptionError } from "@tc/model";
import { counted } from "@tc/model/algorithm";
import { flagOf } from "../flag-of.js";
import { byExtension, checkOutputs, type Format, type Output, writeOutputs } from "../outputs.js";
import { note } from "../terminal.js";

interface Flags {
  kind: "planted" | "bursts" | "one-edge" | "random";
  seed: number;
  vertices?: number;
  interactions?: number;
  output?: string;
  truth?: string;
  intervals?: number;
  length?: number;
  overlap?: number;
  interactionsPerInterval?: number;
  noise?: number;
  exponent?: number;
  shortest?: number;
  longest?: number;
  spacing?: number;
  regular?: boolean;
  activity?: number;
  timestamps?: number;
}

/** The flags that not every kind takes. */
const OWN_FLAGS: Record<Flags["kind"], readonly (keyof Flags)[]> = {
  planted: ["interactions", "truth", "intervals", "noise", "length", "overlap", "interactionsPerInterval", "exponent"],
  bursts: ["truth", "intervals", "noise", "shortest", "longest", "spacing", "regular", "activity"],
  "one-edge": ["interactions"],
  random: ["interactions", "timestamps"],
};

export async function generateCommand(flags: Flags): Promise<void> {
  try {
    await generate(flags);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    // The library names its options as a program would.
    throw new OptionError(error.message.replace(/^\w+(?= must be )/, flagOf));
  }
}

async function generate(flags: Flags): Promise<void> {
  refuseForeignFlags(flags);
  const table = tableOutput(flags.output ?? "-");
  if (flags.kind === "random" || flags.kind === "one-edge") {
    const instance = flags.kind === "random" ? randomInstance(flags) : oneEdgeInstance(flags);
    return write([table], instance, "");
  }
  const truths = byExtension<Format<PlantedInstance>>(flags.truth === undefined ? [] : [flags.truth], {
    ".json": truthJson,
    ".csv": ({ truth }) => resultCsv({ timeline: truth }),
  });
  const options = { ...flags, intervalsPerVertex: flags.intervals };
  const instance =
    flags.kind === "bursts"
      ? bursts(options)
      : planted({ ...options, interactionsPerInterval: shareOfEachInterval(flags) });
  await write([table, ...truths], instance, `; the planted span is ${instance.span}`);
}

async function write<T extends Instance>(outputs: Output<T>[], instance: T, more: string): Promise<void> {
  await checkOutputs(outputs, []);
  await writeOutputs(outputs, instance);
  note([`Generated ${counted(instance.rows, "row")}${more}.`]);
}

function refuseForeignFlags(flags: Flags): void {
  const foreign = Object.values(OWN_FLAGS)
    .flat()
    .find((name) => name in flags && !OWN_FLAGS[flags.kind].includes(name));
  if (foreign === undefined) return;
  const kinds = Object.entries(OWN_FLAGS).flatMap(([kind, names]) => (names.includes(foreign) ? [kind] : []));
  throw new OptionError(`${flagOf(foreign)} is for --kind ${kinds.join(" or ")}, not ${flags.kind}.`);
}

function shareOfEachInterval(flags: Flags): number | undefined {
  const { interactions, interactionsPerInterval, vertices = 100, intervals = 1 } = flags;
  if (interactions === undefined) return interactionsPerInterval;
  if (interactionsPerInterval !== undefined) {
    throw new OptionError("Give --interactions or --interactions-per-interval, not both.");
  }
  const least = 2 * vertices * intervals;
  if (interactions >= least) return Math.round(interactions / (vertices * intervals));
  throw new OptionError(`--interactions must be ${least} or more here: each planted interval has one at both ends.`);
}

function tableOutput(path: string): Output<Instance> {
  const extension = extname(path).toLowerCase();
  if (/^\.(gz|zip|json|jsonl|gexf|graphml)$/.test(extension)) {
    throw new OptionError(`${printable(path)}: generate writes a plain table. End the name with .csv, .tsv or .txt.`);
  }
  const delimiter = extension === ".tsv" ? "\t" : extension === ".txt" ? " " : ",";
  return { path, format: (instance) => instance.csv({ delimiter }) };
}

/** The timeline of a result, without the claims of a solver. */
function* truthJson({ truth, span }: PlantedInstance): Iterable<string> {
  const intervalsPerVertex = [...truth.values()].reduce((most, { length }) => Math.max(most, length), 1);
  yield `{\n  "version": 1, "algorithm": "planted", "intervalsPerVertex": ${intervalsPerVertex}, "span": ${span},\n`;
  yield '  "timeline": [';
  let separator = "\n";
  for (const [vertex, intervals] of truth) {
    yield `${separator}    ${JSON.stringify({ vertex, intervals })}`;
    separator = ",\n";
  }
  yield "\n  ]\n}\n";
}
