// Only declarations: each command loads its code when it runs, so that help and small jobs start quickly.
import { existsSync, readFileSync } from "node:fs";
import { Command } from "commander";
import {
  addAlgorithmOptions,
  addPictureOptions,
  addReadingOptions,
  addRunOptions,
  choice,
  explainOption,
  gapOption,
  intervalCostOption,
  intervalsOption,
  objectiveOption,
} from "./option-groups.js";
import { amount, count, counts, fraction, repeated, wholeNumber } from "./parse-values.js";

const INTRODUCTION = `Tells what happened in an interaction log: the stories that stand out from the
usual. It finds them in an activity timeline, the shortest intervals such that
every interaction has an active endpoint (Minimum Timeline Cover), which it also
gives with a proof. "tcover FILE" is short for "tcover stories FILE".`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("tcover")
    .description(INTRODUCTION)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, "tcover").replace("\n(", " (")) });
  for (const add of [
    addStories,
    addEvents,
    addSolve,
    addSweep,
    addVerify,
    addInfo,
    addPlot,
    addKernel,
    addGenerate,
    addExport,
  ])
    add(program);
  addExamples(program, "mails.csv", "mails.csv -o stories.html", "events calls.csv", "solve calls.csv", "solve --help");
  return program.addHelpText("after", "\nExit codes: 0 done, 1 verify found a fault, 2 bad input or usage.");
}

/** The arguments with `stories` before a file or an option. A word that is no file is left to be a misspelt command. */
export function withCommand(program: Command, args: readonly string[]): string[] {
  const [first = "help"] = args;
  const isOwn =
    /^(?:help|-h|--help|-V|--version)$/.test(first) || program.commands.some((each) => each.name() === first);
  return !isOwn && (/^-|[./\\]/.test(first) || existsSync(first)) ? ["stories", ...args] : [...args];
}

function addStories(program: Command): void {
  const more = "A story is a few vertices that were far more active than usual.";
  const command = commandOnLog(
    program,
    "stories <file...>",
    "tell what happened: who, when, how much, and about what",
    more,
  )
    .option("--with <name>", "only those in which this vertex took part, by id or label; may be repeated", repeated)
    .option("--since <time>", "only those that last until then or later; the whole log still shows what is usual")
    .option("--until <time>", "only those that begin by then")
    .option("--top <N>", "how many; by default 10 notable ones on the screen, and all in JSON and CSV", count)
    .addOption(intervalCostOption("the time scale; less gives finer stories: a number, 30m, or auto (default)"))
    .option("--json", "print the stories as JSON")
    .option("-o, --output <file>", ".csv, .json, .svg or .html; may be repeated", repeated)
    .option("--explain <file>", "write each record's story, as CSV")
    .action(async (file, flags) => (await import("./commands/stories.js")).storiesCommand(file, flags));
  addAnalysisOptions(command);
  addExamples(
    command,
    "stories mails.csv",
    "stories posts.csv --columns text,date --extract words -o stories.html",
    "stories calls.csv --vertices people.csv --with Ana --since 2024-03",
    "stories flows.csv --weight packets -o stories.csv --explain records.csv",
  );
}

function addEvents(program: Command): void {
  const more = "Without a result it solves first, at a price for each interval.";
  const command = commandOnLog(program, "events <file>", "list a timeline's intervals, the busiest first", more)
    .argument("[result]", "anyone's result, as JSON or CSV")
    .addOption(intervalCostOption("less gives finer events: a number, a duration such as 30m, or auto (default)"))
    .option("--intervals <K>", "the most intervals for each vertex; any number by default", count)
    .option("--top <N>", "how many events; by default 10 on the screen, and all in JSON and CSV", count)
    .addOption(choice("--order <order>", "of the list", ["interactions", "time", "span", "saving"]))
    .option("--json", "print the events as JSON")
    .option("-o, --output <file>", ".csv, .json, .svg or .html; may be repeated", repeated)
    .addOption(explainOption())
    .action(async (file, result, flags) => (await import("./commands/events.js")).eventsCommand(file, result, flags));
  addAnalysisOptions(command);
  addExamples(
    command,
    "events calls.csv",
    "events calls.csv --interval-cost 30m --vertices people.csv -o events.html",
    "events calls.csv result.json -o events.csv --explain explained.csv",
  );
}

function addSolve(program: Command): void {
  const command = commandOnLog(
    program,
    "solve <file...>",
    "find a timeline",
    "Ctrl-C stops early, with the best result so far.",
  )
    .addOption(objectiveOption())
    .addOption(intervalsOption())
    .addOption(intervalCostOption())
    .option("--json", "print the result instead of a summary")
    .option("-o, --output <file>", ".json, .csv, .gexf, .svg or .html; may be repeated", repeated)
    .addOption(explainOption())
    .option("--certificate <file>", "write the proof of the lower bound")
    .action(async (file, flags) => (await import("./commands/solve.js")).solveCommand(file, flags));
  addAnalysisOptions(command);
  addExamples(
    command,
    "solve calls.csv",
    "solve calls.csv --time-limit 10 -o result.json -o timeline.html",
    "solve calls.csv --interval-cost 30m",
    "solve calls.csv --gap 0.01 --certificate proof.json -o result.json",
    "solve contacts.dat.gz --columns 2,3,1 --intervals 4 --json",
  );
}

function addSweep(program: Command): void {
  const more = "A good count is one after which the span stops falling fast. The time limit is for each row.";
  const command = commandOnLog(
    program,
    "sweep <file...>",
    "tabulate the span against the number or the price of intervals",
    more,
  )
    .option("--intervals <counts>", "such as 1,2,4 or 2-5; a lone 8 is 1 to 8; 6 by default", counts)
    .option("--interval-cost <costs>", "a row for each, such as 10m,1h,auto; --intervals is then one limit for all")
    .addOption(objectiveOption())
    .option("--json", "print the rows as JSON")
    .action(async (file, flags) => (await import("./commands/sweep.js")).sweepCommand(file, flags));
  addRunOptions(command);
  addReadingOptions(command);
  addExamples(
    command,
    "sweep shifts.csv",
    "sweep shifts.csv --intervals 1,2,4,8,16 --time-limit 5",
    "sweep shifts.csv --interval-cost 10m,1h,6h",
  );
}

function addVerify(program: Command): void {
  const more = "Exits with 1 on a fault. Give the same reading options as when solving.";
  const command = commandOnLog(program, "verify <file>", "check a result, and its certificate, against the log", more)
    .argument("<result>", "anyone's result, as JSON or CSV")
    .option("--certificate <file>", "check this proof of a lower bound too")
    .option("--truth <file>", "score the result against this timeline")
    .option("--intervals <K>", "the most intervals for each vertex; by default what the result says", count)
    .addOption(intervalCostOption("the price of each interval, for a result that names none, as in 20 or 30m"))
    .option("--json", "print the verdict as JSON")
    .action(async (file, result, flags) => (await import("./commands/verify.js")).verifyCommand(file, result, flags));
  addReadingOptions(command);
  addExamples(
    command,
    "verify calls.csv result.json --certificate proof.json",
    "verify planted.csv result.csv --truth truth.json",
  );
}

function addInfo(program: Command): void {
  const command = commandOnLog(program, "info <file...>", "show how a log is read, and its sizes and degrees")
    .option("--json", "print the same as JSON")
    .action(async (file, flags) => (await import("./commands/info.js")).infoCommand(file, flags));
  addReadingOptions(command);
  addExamples(command, "info calls.csv", "info calls.csv --columns caller,callee,when --resolution 1h");
}

function addPlot(program: Command): void {
  const command = commandOnLog(program, "plot <file>", "draw a saved result")
    .argument("<result>", "anyone's result, as JSON or CSV")
    .requiredOption("-o, --output <file>", ".svg, .html, or .gexf for Gephi; may be repeated", repeated)
    .addOption(intervalCostOption("the price of each interval, for a result that does not say"))
    .action(async (file, result, flags) => (await import("./commands/plot.js")).plotCommand(file, result, flags));
  addPictureOptions(command);
  addReadingOptions(command);
  addExamples(command, "plot calls.csv result.json -o timeline.svg --sort span --rows 30");
}

function addKernel(program: Command): void {
  const command = commandOnLog(program, "kernel <file...>", "reduce a log that has one interaction per timestamp")
    .option("--span <K>", "keep only whether the optimum is at most K, and compress time", amount)
    .option("--json", "print the kernel instead of its size")
    .action(async (file, flags) => (await import("./commands/kernel.js")).kernelCommand(file, flags));
  addReadingOptions(command);
  addExamples(command, "kernel trades.csv", "kernel trades.csv --span 10 --json");
}

function addGenerate(program: Command): void {
  const command = program
    .command("generate")
    .description("write a seeded instance, and its planted truth")
    .addOption(choice("--kind <kind>", "of instance", ["planted", "bursts", "one-edge", "random"]).default("planted"))
    .option("--vertices <N>", "100 by default", count)
    .option("--interactions <N>", "in all; planted ones are shared evenly among the intervals", count)
    .option("--seed <N>", "of the random choices", wholeNumber, 1)
    .option("-o, --output <file>", "a table, by default on standard output")
    .optionsGroup("Planted instances:")
    .option("--truth <file>", "write the planted timeline, as .json or .csv")
    .option("--intervals <K>", "for each vertex; 1 by default", count)
    .option("--length <span>", "of each interval; 1000 by default", count)
    .option("--overlap <fraction>", "of an interval with the next; 0.5 by default", fraction)
    .option("--interactions-per-interval <N>", "100 by default", count)
    .option("--noise <share>", "further interactions at random times; 0 by default", amount)
    .option("--exponent <number>", "of the power law of degrees; 2 by default", amount)
    .optionsGroup("Bursts (also --truth, --noise, and --intervals as the most, 10 by default):")
    .option("--shortest <N>", "the fewest interactions in a burst; 20 by default", count)
    .option("--longest <N>", "the most; ten times the fewest by default", count)
    .option("--spacing <span>", "the mean time between them; 10 by default", count)
    .option("--regular", "space them evenly, not at random")
    .option("--activity <fraction>", "of the time that a vertex is in a burst; 0.02 by default", fraction)
    .optionsGroup("Random instances:")
    .option("--timestamps <N>", "how many times to draw from; 1000 by default", count)
    .action(async (flags) => (await import("./commands/generate.js")).generateCommand(flags));
  addExamples(
    command,
    "generate --vertices 1000 --intervals 3 -o planted.csv --truth truth.json",
    "generate --kind one-edge --vertices 50 | tcover kernel -",
  );
}

function addExport(program: Command): void {
  const command = commandOnLog(program, "export <file...>", "write the problem for an ILP or a MaxSAT solver")
    .requiredOption("-o, --output <file>", ".lp or .wcnf; may be repeated", repeated)
    .addOption(objectiveOption().hideHelp())
    .addOption(intervalsOption())
    .addOption(intervalCostOption())
    .action(async (file, flags) => (await import("./commands/export.js")).exportCommand(file, flags));
  addReadingOptions(command);
  addExamples(command, "export calls.csv -o model.lp", "export calls.csv --intervals 2 -o model.wcnf");
}

/** Those of every command that solves, and may draw. */
function addAnalysisOptions(command: Command): void {
  addAlgorithmOptions(command);
  addRunOptions(command);
  command.addOption(gapOption());
  addPictureOptions(command);
  addReadingOptions(command);
}

/** `usage` is the name and the log's argument. That can be several paths only where no result follows it. */
function commandOnLog(program: Command, usage: string, summary: string, more = ""): Command {
  const [name, log] = usage.split(" ");
  return program
    .command(name)
    .summary(summary)
    .description(`${summary[0].toUpperCase()}${summary.slice(1)}. ${more}`.trim())
    .argument(log, "an interaction log: a file, a folder, or - for standard input");
}

function addExamples(command: Command, ...examples: string[]): void {
  command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  tcover ${example}`).join("\n")}`);
}
