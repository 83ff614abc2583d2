import { readLog } from "@tc/analyze";
import { matchVertices, ReadError, readVertexTable } from "@tc/io";
import { InputError } from "@tc/model";
import { quote } from "@tc/model/algorithm";

/** Nobody asked for these files as labels, so only a few are looked at, and no large one. */
const [MOST_TRIED, LARGEST_TRIED] = [5, 20e6];

/** A table that fits none of the log's vertices is refused, so that it replaces no labels that do. */
export async function checkLabels(file: File, keys: readonly string[]): Promise<void> {
  const table = await readVertexTable(file, { name: file.name, graph: { keys } });
  if (matchVertices({ keys }, table).vertices.size > 0) return;
  throw new InputError(
    `${quote(file.name)} names none of the log's vertices, whose ids are such as ${quote(keys[0])}.`,
  );
}

/** The first file that lists mostly these vertices, each about once, and says something else of them than another vertex. */
export async function labelsAmong(files: readonly File[], keys: readonly string[]): Promise<File | undefined> {
  const known = new Set(keys);
  for (const file of files.filter(({ size }) => size <= LARGEST_TRIED).slice(0, MOST_TRIED)) {
    try {
      const table = await readVertexTable(file, { graph: { keys } });
      const described = [...table].filter(([id, { label, group }]) => {
        const said = [label, group].filter((text) => text !== undefined && text !== id);
        return known.has(id) && said.length > 0 && !known.has(label ?? "");
      });
      if (
        2 * described.length >= Math.min(table.size, keys.length) &&
        10 * table.repeated.length < table.size &&
        !(await isLog(file))
      )
        return file;
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
    }
  }
  return undefined;
}

/** Its header names the ends of an interaction and a time. */
async function isLog(file: File): Promise<boolean> {
  return (await readLog(file, { records: false }).catch(() => undefined))?.report?.chosen?.by === "names";
}
