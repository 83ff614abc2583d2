import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readTemporalGraphFile } from "@tc/io/node";
import { InputError, OptionError, type TemporalGraph } from "@tc/model";

const REFERENCES = [
  "best_span",
  "best_bound",
  "inner_span",
  "min_max",
  "k4_best_span",
  "k4_best_bound",
  "k4_inner_span",
  "interval_cost",
  "priced_best",
  "priced_bound",
] as const;

export type Reference = (typeof REFERENCES)[number];

/** A file, and how to read it. */
export interface Log {
  path: string;
  columns?: string;
}

export interface Network {
  name: string;
  log: Log;
  /** The figures of networks.tsv, where it has them. */
  known: Partial<Record<Reference, number>>;
}

export interface ReferenceTable {
  rows: Record<string, string>[];
  /** The folder of the files that it lists. */
  files: string;
}

/** The networks that a networks.tsv lists, or else each file of the folder that reads as a log. */
export async function findNetworks(folder: string, names?: readonly string[]): Promise<Network[]> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${folder} is not a folder.`);
  const table = referenceTable(folder, "networks");
  const isForFolder = table !== undefined && [table.files, dirname(table.files)].includes(resolve(folder));
  const all = isForFolder ? listedNetworks(table) : await readableLogs(folder);
  if (all.length === 0) throw new InputError(`${folder} holds no log that can be read.`);
  const unknown = names?.find((name) => !all.some((network) => network.name === name));
  if (unknown === undefined) return all.filter(({ name }) => names?.includes(name) ?? true);
  throw new OptionError(`There is no network ${unknown}. Choose among ${all.map(({ name }) => name).join(", ")}.`);
}

export async function graphOf({ path, columns }: Log): Promise<TemporalGraph> {
  return (await readTemporalGraphFile(path, { columns })).graph;
}

/** NAME.tsv in the folder or above it. The files that it lists are in the folder NAME beside it, or else with it. */
export function referenceTable(folder: string, name: string): ReferenceTable | undefined {
  const home = [resolve(folder), resolve(folder, "..")].find((each) => existsSync(join(each, `${name}.tsv`)));
  if (home === undefined) return undefined;
  const lines = readFileSync(join(home, `${name}.tsv`), "utf8").split(/\r?\n/);
  const [header, ...rows] = lines.filter(Boolean).map((line) => line.split("\t"));
  return {
    rows: rows.map((cells) => Object.fromEntries(header.map((column, i) => [column, cells[i] ?? ""]))),
    files: existsSync(join(home, name)) ? join(home, name) : home,
  };
}

function listedNetworks({ rows, files }: ReferenceTable): Network[] {
  return rows.map((row) => ({
    name: row.name,
    known: Object.fromEntries(
      REFERENCES.filter((column) => row[column]).map((column) => [column, Number(row[column])]),
    ),
    log: { path: join(files, row.file), columns: row.columns || undefined },
  }));
}

async function readableLogs(folder: string): Promise<Network[]> {
  const networks: Network[] = [];
  for (const name of readdirSync(folder).sort()) {
    const log = { path: join(folder, name) };
    try {
      await graphOf(log);
      networks.push({ name, known: {}, log });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(`Left out: ${error.message}`);
    }
  }
  return networks;
}
