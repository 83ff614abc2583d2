import { spellTime } from "@tc/model";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";
import { ReadError, readTemporalGraph } from "../src/index.js";

/** A graph's interactions as sorted `u|v|t`, with the lesser name first. */
export function listed(graph) {
  const rows = Array.from(graph.interactions(), ([u, v, time]) => [...[u, v].sort(), spellTime(time)].join("|"));
  return rows.sort();
}

export async function read(source, options = {}) {
  return listed((await readTemporalGraph(source, options)).graph);
}

export async function reportOf(source, options = {}) {
  return (await readTemporalGraph(source, options)).report;
}

export async function refusalOf(source, options = {}) {
  const outcome = await read(source, { name: "log.csv", ...options }).catch((error) => error);
  if (outcome instanceof ReadError) return outcome;
  throw new Error(`Expected a refusal, but got ${outcome instanceof Error ? outcome.stack : outcome}`);
}

/** The times of a table that has these cells in its time column, in their order. */
export async function timesOf(cells, options = {}, delimiter = "\t") {
  const rows = [["source", "target", "time"], ...cells.map((cell, i) => ["hub", `v${i}`, cell])];
  const { graph } = await readTemporalGraph(rows.map((row) => row.join(delimiter)).join("\n"), options);
  return Array.from(graph.interactions(), ([, v, time]) => [Number(v.slice(1)), spellTime(time)])
    .sort((a, b) => a[0] - b[0])
    .map(([, time]) => time);
}

export function lines(count, lineAt) {
  return Array.from({ length: count }, (_, i) => `${lineAt(i)}\n`).join("");
}

export async function* inPieces(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length]) {
    yield bytes.subarray(at, at + sizes[i % sizes.length]);
  }
}

export async function zipOf(files, level = 5) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level });
  for (const [name, contents] of Object.entries(files)) {
    await writer.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(contents))));
  }
  return writer.close();
}

/** The library's options for flags such as `--columns 2-,1 --skip-invalid`. */
export function optionsOf(flags) {
  const entries = Array.from(flags.matchAll(/--([a-z-]+)(?: (?!--)(\S+))?/g), ([, flag, value = true]) => [
    flag.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
    value,
  ]);
  return Object.fromEntries(entries);
}
