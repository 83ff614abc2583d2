import type { Certificate } from "@tc/bound";
import { OptionError, type Solution, type SolverOptions, type TemporalGraph } from "@tc/model";
import type { Serves } from "@tc/model/algorithm";
import { requireCertifiable, resolveSettings } from "@tc/model/internal";

export interface RunOptions extends SolverOptions {
  /** Stop when proven this near the optimum. Only `auto` can. */
  gap?: number;
  /** Only `auto` uses more than one. */
  threads?: number;
  /** Prove a lower bound too, with any algorithm. */
  certificate?: boolean;
  /** Run one of the paper's algorithms as published, without dropping slack. */
  literal?: boolean;
  /** Round by conditional expectations. */
  derandomize?: boolean;
}

const VARIANTS = ["literal", "derandomize"] as const;

export type Result = Solution & { certificate?: Certificate };

export interface Algorithm {
  readonly name: string;
  readonly summary: string;
  /** Whether it has a timeline to give when it is stopped. */
  readonly anytime: boolean;
  /** Why it cannot serve these options, or this graph if one is given; undefined if it can. */
  refusal(graph: TemporalGraph | undefined, options?: RunOptions): string | undefined;
  run(graph: TemporalGraph, options?: RunOptions): Promise<Result>;
}

export type Solver = (graph: TemporalGraph, options: RunOptions) => Result | Promise<Result>;

interface Entry extends Serves {
  /** Imports the solver, so that only those who run it pay for its code. */
  load: () => Promise<Solver>;
  /** What it needs and this graph lacks, if anything. */
  requires?: (graph: TemporalGraph) => string | undefined;
  /** The other forms that it has. */
  variants?: readonly (typeof VARIANTS)[number][];
  /** True by default. */
  anytime?: boolean;
  /** It serves `gap`, `threads` and `certificate` itself. */
  pipeline?: boolean;
}

export function register(name: string, summary: string, entry: Entry): Algorithm {
  return {
    name,
    summary,
    anytime: entry.anytime ?? true,
    refusal(graph, options = {}): string | undefined {
      try {
        checkOptions(name, entry, options);
      } catch (error) {
        if (error instanceof OptionError) return error.message;
        throw error;
      }
      const lacking = graph && entry.requires?.(graph);
      return lacking && `${name} needs ${lacking}.`;
    },
    async run(graph, options = {}): Promise<Result> {
      checkOptions(name, entry, options);
      const solver = await entry.load();
      if (entry.pipeline) return solver(graph, options);
      const result = options.certificate
        ? await (await import("./with-certificate.js")).withCertificate(solver, graph, options)
        : await solver(graph, options);
      if (options.gap === undefined || result.optimal) return result;
      return { ...result, notes: [...result.notes, `${name} does not stop at a gap; auto does.`] };
    },
  };
}

function checkOptions(name: string, entry: Entry, options: RunOptions): void {
  const settings = resolveSettings(name, options, entry);
  const foreign = VARIANTS.find((variant) => options[variant] && !entry.variants?.includes(variant));
  if (foreign !== undefined) throw new OptionError(`${name} has no option ${foreign}. Choose an algorithm that has.`);
  if (options.certificate) requireCertifiable(settings);
}
