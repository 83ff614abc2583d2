import { extname } from "node:path";
import { explain } from "@tc/events";
import { explanationCsv, printable } from "@tc/io";
import { OptionError } from "@tc/model";
import type { Output } from "./outputs.js";
import type { Drawing } from "./pictures.js";

/** The output that `--explain` asks for, if any. */
export function explanationOutputs(path: string | undefined): Output<Drawing>[] {
  if (path === undefined) return [];
  if (![".csv", ""].includes(extname(path).toLowerCase())) {
    throw new OptionError(`${printable(path)}: --explain writes CSV. End the name with .csv.`);
  }
  return [{ path, format: ({ graph, result }) => explanationCsv(graph, explain(graph, result)) }];
}
