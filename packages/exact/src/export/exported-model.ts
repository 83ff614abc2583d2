import { type GraphInput, OptionError, type SolverOptions, spellTime, temporalGraph } from "@tc/model";
import { type Decimal, resolveSettings } from "@tc/model/internal";
import type { Program } from "../models/program.js";
import { spanModel } from "../models/span-model.js";
import { slotsOf } from "../slots.js";

/** Only the objective `"sum"` can be exported. */
export type ExportOptions = Pick<SolverOptions, "getEdgeTime" | "intervalsPerVertex" | "objective">;

/** The plain model of the whole input, in the caller's terms. */
export interface ExportedModel {
  readonly program: Program;
  /** The exact length that a column pays for, in units of `10^exponent`. */
  costOf(column: number): Decimal;
  readonly exponent: number;
  /** Lines for a comment: the instance, and then what each variable means. */
  readonly title: string;
  legend(prefix: string): Iterable<string>;
}

const ROLES = {
  late: "late: the vertex's interval starts after that time",
  early: "early: the vertex's interval ends before that time",
  start: "start: one of the vertex's intervals starts at that time",
  gap: "gap: the vertex is active from that time to its next interaction",
};
const CHUNK_LENGTH = 1 << 16;

export function exportedModel(input: GraphInput, options: ExportOptions): ExportedModel {
  if (options.objective === "max") {
    throw new OptionError('export writes the model of the total span, not of the objective "max". Leave it out.');
  }
  const { intervalsPerVertex } = resolveSettings("export", options, { severalIntervals: true });
  const graph = temporalGraph(input, options);
  const { keys, scale } = graph;
  const slots = slotsOf(graph);
  const model = spanModel(slots, intervalsPerVertex);
  const { program } = model;
  return {
    program,
    exponent: scale.exponent,
    costOf: (column) => ({
      digits: scale.exact(program.gapEnds[column]).digits - scale.exact(program.gapStarts[column]).digits,
      exponent: scale.exponent,
    }),
    title: `Minimum Timeline Cover. Vertices: ${graph.order}. Interactions: ${graph.size}. Intervals a vertex: ${intervalsPerVertex}.`,
    *legend(prefix) {
      yield "Each variable is listed with its role, vertex and time. It is 1 when";
      for (const role of intervalsPerVertex === 1 ? [ROLES.late, ROLES.early] : [ROLES.start]) yield `  ${role}`;
      yield `  ${ROLES.gap}`;
      const names = keys.map(asciiJson);
      for (const { column, role, slot } of model.meanings()) {
        yield `${prefix}${column} ${role} ${names[slots.vertices[slot]]} ${spellTime(scale.time(slots.times[slot]))}`;
      }
    },
  };
}

/** Joins lines into chunks that are worth a write each. */
export function* inChunks(lines: Iterable<string>): IterableIterator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

/** A JSON string that cannot end a comment or upset a reader that expects ASCII. */
function asciiJson(name: string): string {
  return JSON.stringify(name).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
