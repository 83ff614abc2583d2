import { type GraphInput, OptionError, type SolverOptions, spellTime } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import { type Decimal, formatDecimal, slotsOf } from "@tc/model/internal";
import type { Program } from "../models/program.js";
import { spanModel } from "../models/span-model.js";
import { type ColumnCosts, columnCosts } from "./column-costs.js";

/** Only the objective `"sum"` can be exported. */
export type ExportOptions = Pick<SolverOptions, "getEdgeTime" | "intervalsPerVertex" | "intervalCost" | "objective"> & {
  /** Hears what the user should know about the file, in sentences, such as the unit of its objective. */
  onNote?: (note: string) => void;
};

/** The plain model of the whole input, in the caller's terms. */
export interface ExportedModel {
  readonly program: Program;
  readonly costs: ColumnCosts;
  /** What the optimum is the total of. */
  readonly objective: "span" | "cost";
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
/** CBC crashes on a word of about a thousand characters, even in a comment, and other readers on a long line. */
const LONGEST_NAME = 120;
/** Characters of a longer name on one line. Each may be written as six. */
const NAME_PIECE = 32;
const LONGEST_NUMBER = 40;

export function exportedModel(input: GraphInput, options: ExportOptions): ExportedModel {
  if (options.objective === "max") {
    throw new OptionError('export writes the model of the total span, not of the objective "max". Leave it out.');
  }
  const run = new Run({ name: "export", serves: { severalIntervals: true, intervalCost: true } }, input, options);
  const { graph, problem, costs } = run;
  const limit = problem.hasLimit ? problem.intervalsPerVertex : "any number";
  const price = problem.hasFreeInstants ? "" : ` Interval cost: ${shortNumber(costs.toDecimal(costs.price))}.`;
  const { keys, scale } = graph;
  const slots = slotsOf(graph);
  const model = spanModel(slots, problem);
  const { program } = model;
  return {
    program,
    costs: columnCosts(run, program),
    objective: problem.hasFreeInstants ? "span" : "cost",
    title: `Minimum Timeline Cover. Vertices: ${graph.order}. Interactions: ${graph.size}. Intervals a vertex: ${limit}.${price}`,
    *legend(prefix) {
      yield "Each variable is listed with its role, vertex and time. It is 1 when";
      for (const role of problem.hasOneFreeInterval ? [ROLES.late, ROLES.early] : [ROLES.start]) yield `  ${role}`;
      yield `  ${ROLES.gap}`;
      const names = keys.map(asciiJson);
      if (names.some(({ length }) => length > LONGEST_NAME))
        yield "A long name is a number, as in #1. Join its pieces:";
      for (const [v, key] of keys.entries()) {
        if (names[v].length <= LONGEST_NAME) continue;
        names[v] = `#${v + 1}`;
        for (let i = 0; i < key.length; i += NAME_PIECE) yield `${names[v]} ${asciiJson(key.slice(i, i + NAME_PIECE))}`;
      }
      for (const { column, role, slot } of model.meanings()) {
        const tick = slots.times[slot];
        const spelled = String(spellTime(scale.time(tick)));
        const time = spelled.length > LONGEST_NUMBER ? shortNumber(scale.exact(tick)) : spelled;
        yield `${prefix}${column} ${role} ${names[slots.vertices[slot]]} ${time}`;
      }
    },
  };
}

/** How the file's optimum, which `name` names, gives the total. */
export function describeUnit({ objective }: ExportedModel, name: string, unit: Decimal): string {
  const factor = shortNumber(unit);
  return `The total ${objective}, in the input's time unit (seconds for dates), is the ${name}${factor === "1" ? "" : ` times ${factor}`}.`;
}

/** An exact number, with an exponent where its zeros would run on. */
function shortNumber({ digits, exponent }: Decimal): string {
  const plain = formatDecimal({ digits, exponent });
  if (plain.length <= LONGEST_NUMBER) return plain;
  const significant = String(digits).replace(/0+$/, "");
  return `${significant}e${exponent + String(digits).length - significant.length}`;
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
