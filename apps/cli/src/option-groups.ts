// The options that several commands share.
import { algorithms } from "@tc/registry";
import { type Command, Option } from "commander";
import { flagOf } from "./flag-of.js";
import { count, fraction, number, pixels, seconds, wholeNumber } from "./parse-values.js";

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function objectiveOption(): Option {
  return choice("--objective <goal>", "minimise the total span (default), or the longest interval", ["sum", "max"]);
}

export function intervalsOption(): Option {
  const description = "the most intervals for each vertex; by default 1, or no limit with an interval cost";
  return new Option("--intervals <K>", description).argParser(count);
}

/** Its value stays text until the log's unit is known; `intervalCostOf` then reads it. */
export function intervalCostOption(description = "the price of each interval, as in 20 or 30m, or auto"): Option {
  return new Option("--interval-cost <cost>", description);
}

export function gapOption(): Option {
  return new Option("--gap <fraction>", "stop when at most this share can be saved, as in 0.02").argParser(fraction);
}

export function explainOption(): Option {
  return new Option("--explain <file>", "write each interaction with its events, as CSV");
}

/** `--algorithm`, the list of its choices, and a flag for each option that one of them declares as its own. */
export function addAlgorithmOptions(command: Command): void {
  const names = algorithms.map(({ name }) => name);
  command.optionsGroup("Algorithm:").addOption(choice("--algorithm <name>", "see below; auto by default", names));
  for (const option of new Set(algorithms.flatMap(({ ownOptions }) => Object.keys(ownOptions)))) {
    const owners = algorithms.filter(({ ownOptions }) => Object.hasOwn(ownOptions, option));
    const { summary, value } = owners[0].ownOptions[option];
    const placeholder = value === undefined ? "" : ` <${typeof value === "string" ? value : value.join("|")}>`;
    const flag = new Option(
      flagOf(option) + placeholder,
      `${owners.map(({ name }) => name).join(" and ")}: ${summary}`,
    );
    command.addOption(value === "number" ? flag.argParser(number) : flag);
  }
  const width = Math.max(...names.map(({ length }) => length));
  const list = algorithms.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`);
  command.addHelpText("after", `\nAlgorithms:\n${list.join("\n")}`);
}

export function addRunOptions(command: Command): void {
  command
    .optionsGroup("Effort:")
    .option("--time-limit <seconds>", "from the end of reading; without it, a run is repeatable", seconds)
    .option("--threads <N>", "how many threads work at once; 1 starts no worker", count)
    .option("--seed <N>", "of the random choices; 1 by default", wholeNumber);
}

export function addPictureOptions(command: Command): void {
  command.optionsGroup("Pictures:");
  if (!command.options.some(({ long }) => long === "--top"))
    command.option("--top <N>", "how many events to name", count);
  command
    .option("--title <text>", "the file's name by default")
    .addOption(choice("--sort <order>", "the order of the rows", ["start", "span", "events", "group"]))
    .option("--rows <N>", "the most vertices to draw", count)
    .option("--width <pixels>", "of an SVG", pixels);
}

/** Named as in `ReadOptions`, which checks their values. */
export function addReadingOptions(command: Command): void {
  command
    .optionsGroup("Reading (found from the file unless given):")
    .option(
      "--columns <source,target,time>",
      "names, or numbers from 1; for posts, <names,time>, as in tags,date or 2-,1",
    )
    .option("--split <characters>", "between several names in one cell, or none")
    .option("--extract <kinds>", "takes hashtags, mentions, words or a list of these out of a text")
    .option("--text <column>", "for stories: what a record says, or none")
    .option("--weight <column>", "for stories: how many records a row stands for, or its amount")
    .option("--missing <words>", "names that stand for none, as in NA,NULL")
    .option("--vertices <file>", "a table of ids, with their labels and groups")
    .option("--aliases <file>", "a table of two columns: a spelling, and the name that it stands for")
    .option("--member <name>", "the file in an archive, or the sheet in a workbook")
    .option("--delimiter <character>", "or comma, tab, semicolon, bar, blanks")
    .option("--header", "the first row names the columns")
    .option("--no-header", "the first row is data")
    .option("--encoding <name>", "such as utf-8, utf-16le, windows-1252")
    .addOption(choice("--decimal-mark <mark>", "in times", ["point", "comma"]))
    .addOption(choice("--date-order <order>", "for dates such as 03/04/2024", ["dmy", "mdy", "ymd"]))
    .option("--time-zone <zone>", "of dates that name none, such as Europe/Paris; UTC by default")
    .option("--time-unit <unit>", "of number times: ns, us, ms, s, m, h, d or w")
    .option("--time-origin <date>", "the moment of time 0, where times are numbers with a --time-unit")
    .option("--bipartite", "a source and a target with the same id are two vertices")
    .option("--no-bipartite", "they are one vertex")
    .optionsGroup("Choosing interactions:")
    .option("--from <time>", "leave out earlier ones")
    .option("--to <time>", "leave out later ones")
    .option("--resolution <step>", "round times down, as in 20, 5m, 1h, 1d")
    .addOption(choice("--self-loops <what>", "kept by default", ["keep", "drop"]))
    .option("--skip-invalid", "count bad rows and go on, instead of stopping")
    .addOption(
      choice("--durations <how>", "for edges that last: the start, both ends, or every --resolution step", [
        "start",
        "ends",
        "sample",
      ]),
    );
}
