import { realpath, stat } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { printable } from "@tc/io";
import { assertWritable, outputTarget, writeOutput } from "@tc/io/node";
import { OptionError } from "@tc/model";
import { note } from "./terminal.js";

type Text = string | Iterable<string>;

/** Makes the text of one kind of file. */
export type Format<T> = (subject: T) => Text | Promise<Text>;

export interface Output<T> {
  path: string;
  format: Format<T>;
}

/** Chooses the format of each path by its extension. `-` takes the first. */
export function byExtension<F>(paths: readonly string[], formats: Record<string, F>): { path: string; format: F }[] {
  const extensions = Object.keys(formats);
  return paths.map((path) => {
    const extension = path === "-" ? extensions[0] : extname(path).toLowerCase();
    if (extension in formats) return { path, format: formats[extension] };
    const choices = `${extensions.slice(0, -1).join(", ")} or ${extensions.at(-1)}`;
    throw new OptionError(`${printable(path)}: the extension chooses the format. End the name with ${choices}.`);
  });
}

/** Refuses, before any work is done, a path that cannot be written, or that would replace an input or an output. */
export async function checkOutputs(outputs: readonly { path: string }[], inputs: readonly string[]): Promise<void> {
  const read = new Set(await Promise.all(inputs.map((path) => identityOf(path === "-" ? "/dev/stdin" : path))));
  const folders = await Promise.all(
    inputs.map((path) =>
      realpath(path).then(
        (real) => join(real, sep),
        () => undefined,
      ),
    ),
  );
  const written = new Set<string>();
  for (const { path } of outputs) {
    await assertWritable(path);
    const existing = path === "-" ? undefined : await identityOf(path);
    const identity = existing ?? (path === "-" ? path : await outputTarget(path));
    const name = path === "-" ? "standard output" : printable(path);
    if (read.has(identity)) throw new OptionError(`${name} is an input, and would be replaced. Choose another name.`);
    const old = existing === undefined ? "" : await realpath(path);
    if (folders.some((folder) => folder !== undefined && old.startsWith(folder))) {
      throw new OptionError(`${name} is in a folder that is read, and would be replaced. Write to another folder.`);
    }
    if (written.has(identity)) throw new OptionError(`Two outputs would go to ${name}. Give each a file of its own.`);
    written.add(identity);
  }
}

/** Writes every output that it can, so that one failure does not cost the whole run, then throws the first failure. */
export async function writeOutputs<T>(outputs: readonly Output<T>[], subject: T): Promise<void> {
  const failures: unknown[] = [];
  for (const { path, format } of outputs) {
    try {
      await writeOutput(path, await format(subject));
      if (path !== "-") note([`Wrote ${printable(path)}.`]);
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** The same for all names and links of one file; undefined where there is no file, which its reader will report. */
async function identityOf(path: string): Promise<string | undefined> {
  // Not statSync: after it has seen a pipe, Node 20 stops following links in the next import, and loads modules twice.
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}
