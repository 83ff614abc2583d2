import { parseResult, type SavedResult, type Source } from "@tc/io";
import { InputError, type Solution, type Timeline } from "@tc/model";
import { quote } from "@tc/model/algorithm";
import type { Log } from "./log.js";
import { contentsOf, FROM_CONTENTS } from "./readers.js";

/** Anyone's result: a solution, a bare timeline, or a JSON or CSV file's contents, parsed or not. */
export type ResultInput = Solution | Timeline | SavedResult | Source | { readonly timeline: object };

/** A result as its file would give it, so that one checker serves every form. Messages call it `name`. */
export async function savedResultOf(
  result: ResultInput,
  { graph, spelling }: Log,
  name: string,
  readers = FROM_CONTENTS,
): Promise<SavedResult> {
  const options = { name, graph, ...spelling };
  const parse = (fields: object): Promise<SavedResult> => parseResult(JSON.stringify(fields), options);
  const contents = contentsOf(result);
  if (contents !== undefined) return readers.result(contents, options);
  if (result instanceof Map) return { timeline: result, claims: {} };
  if (typeof result !== "object" || result === null || !("timeline" in result)) {
    throw new InputError(`${name} must be a solution, a timeline or a file's contents, not ${quote(result)}.`);
  }
  const { timeline } = result;
  if (!(timeline instanceof Map)) return parse(result);
  if ("claims" in result) return result;
  return { ...(await parse({ ...claimsOf(result as Solution), timeline: [] })), timeline };
}

/** A figure is taken with all its digits only where those round to it, so that they cannot hide a false one. */
function claimsOf({ exact, ...fields }: Solution): object {
  const figures = Object.entries(exact ?? {}).filter(
    ([name, text]) => Number(text) === fields[name as keyof Solution["exact"]],
  );
  return { ...fields, ...Object.fromEntries(figures), certificate: undefined };
}
