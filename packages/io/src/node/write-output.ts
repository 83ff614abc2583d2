import { constants, type Stats } from "node:fs";
import { access, open, readlink, realpath, rename, stat, writeFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { TcoverError } from "@tc/model";
import { printable } from "@tc/model/internal";
import { causeOf, codeOf } from "./system-error.js";
import { withTemporaryBeside } from "./temporary.js";

/** A result could not be written. */
export class OutputError extends TcoverError {
  override name = "OutputError";
}

/** Refuses a path that `writeOutput` would fail on, so that no solving is wasted. It leaves nothing behind. */
export async function assertWritable(path: string): Promise<void> {
  if (path === "-") return;
  await reportingFailure(path, async () => {
    const { target, stats } = await destinationOf(path);
    if (stats !== undefined && !stats.isFile()) return;
    await withTemporaryBeside(target, async () => undefined);
  });
}

/** Replaces a file whole or not at all. `-` is standard output; a reader that closes the pipe just ends the writing. */
export async function writeOutput(path: string, chunks: string | Iterable<string>): Promise<void> {
  const texts = typeof chunks === "string" ? [chunks] : chunks;
  await reportingFailure(path, async () => {
    if (path === "-") return writeStandardOutput(texts);
    const { target, stats } = await destinationOf(path);
    // A device or a named pipe cannot be replaced, only written to.
    return stats === undefined || stats.isFile() ? replaceFile(target, texts, stats) : writeFile(target, texts);
  });
}

/** The file that `writeOutput` would write, once all links are followed. It need not exist yet. */
export async function outputTarget(path: string): Promise<string> {
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(() => undefined);
  // Not `join`, which would take a `..` after a linked folder for a step back.
  return link === undefined
    ? join(folder, basename(path))
    : outputTarget(isAbsolute(link) ? link : `${folder}/${link}`);
}

function replaceFile(target: string, texts: Iterable<string>, old: Stats | undefined): Promise<void> {
  return withTemporaryBeside(target, async (temporary) => {
    const file = await open(temporary, "r+");
    try {
      if (old !== undefined) await file.chmod(old.mode);
      await writeFile(file, texts);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  });
}

async function writeStandardOutput(texts: Iterable<string>): Promise<void> {
  const { stdout } = process;
  // The callback gets the failure. The event repeats it later, and would end the process if nobody listened.
  if (stdout.listenerCount("error") === 0) stdout.on("error", () => undefined);
  for (const text of texts) {
    if (stdout.destroyed) return;
    await new Promise<void>((done, fail) => stdout.write(text, (error) => (error ? fail(error) : done())));
  }
}

/** The file that a path names once links are followed, so that a link stays a link. */
async function destinationOf(path: string): Promise<{ target: string; stats?: Stats }> {
  const stats = await stat(path).catch((error: unknown) => {
    if (codeOf(error) !== "ENOENT" || path === "" || /[/\\]$/.test(path)) throw error;
    return undefined;
  });
  if (stats === undefined) return { target: await outputTarget(path) };
  if (stats.isDirectory()) throw Object.assign(new Error(path), { code: "EISDIR" });
  await access(path, constants.W_OK);
  return { target: stats.isFile() ? await realpath(path) : path, stats };
}

async function reportingFailure(path: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    const code = codeOf(error);
    if (code === "EPIPE") return;
    if (code === undefined) throw error;
    const cause = code === "ENOENT" ? "its folder does not exist" : causeOf(error);
    throw new OutputError(printable(`Cannot write ${path === "-" ? "standard output" : path}: ${cause}.`), {
      cause: error,
    });
  }
}
