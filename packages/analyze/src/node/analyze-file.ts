import { extname } from "node:path";
import { printable } from "@tc/io";
import { writeOutput } from "@tc/io/node";
import { OptionError } from "@tc/model";
import type { Analysis } from "../analysis.js";
import { analyzeWith } from "../analyze.js";
import { FORMATS, type Format } from "../formats.js";
import type { AnalyzeOptions, DisplayOptions } from "../options.js";
import { type FileLog, type Paths, pathOf, readersAt } from "./read-log-file.js";

export interface FileAnalysis extends Analysis {
  readonly report: FileLog["report"];
  /** Replaces a file whole or not at all. Its format is the one that ends its name, or else the usual one for its extension. */
  save(path: string | URL, options?: DisplayOptions & { format?: Format }): Promise<void>;
}

/** `analyze` for a file, a folder, a list of these, or `-` for standard input. Text in `vertices`, `aliases` and `start` is a path too. */
export async function analyzeFile(path: Paths, options: AnalyzeOptions = {}): Promise<FileAnalysis> {
  const analysis = await analyzeWith(readersAt(path), "", options);
  const save: FileAnalysis["save"] = async (target, { format = formatOf(pathOf(target)), ...display } = {}) =>
    writeOutput(pathOf(target), await analysis.chunks(format, display));
  // A spread would rank the events.
  return Object.assign(analysis, { save }) as FileAnalysis;
}

function formatOf(path: string): Format {
  const formats = Object.keys(FORMATS) as Format[];
  const name = path.toLowerCase();
  const format = formats.find((each) => name.endsWith(each)) ?? formats.find((each) => extname(each) === extname(name));
  if (format !== undefined) return format;
  const extensions = [...new Set(formats.map((each) => extname(each)))].join(", ");
  throw new OptionError(`${printable(path)}: the name chooses the format. End it with one of ${extensions}.`);
}
