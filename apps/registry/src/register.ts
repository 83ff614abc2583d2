import { OptionError } from "@tc/model";
import type { About } from "@tc/model/algorithm";
import { requireCertifiable, resolveSettings } from "@tc/model/internal";
import type { Algorithm, Result, RunOptions, Solver } from "./algorithm.js";

/** These ask for another form of an algorithm, so one that has no such form must not ignore them. */
const VARIANTS = ["literal", "derandomize"] as const;

/** Offers an algorithm as it declares itself. Only those who run it pay for `load`. */
export function register(about: About, load: () => Promise<Solver>): Algorithm {
  const { name, summary, anytime = true, options: own = [] } = about;
  return {
    name,
    summary,
    anytime,
    refusal(graph, options = {}): string | undefined {
      try {
        checkOptions(about, options);
      } catch (error) {
        if (error instanceof OptionError) return error.message;
        throw error;
      }
      const lacking = graph && about.requires?.(graph);
      return lacking && `${name} needs ${lacking}. Use the algorithm auto for this log.`;
    },
    async run(graph, options = {}): Promise<Result> {
      checkOptions(about, options);
      const solver = await load();
      const result =
        options.certificate && !own.includes("certificate")
          ? await (await import("./with-certificate.js")).withCertificate(solver, graph, options)
          : await solver(graph, options);
      if (options.gap === undefined || own.includes("gap") || result.optimal) return result;
      return { ...result, notes: [...result.notes, `${name} does not stop at a gap; auto does.`] };
    },
  };
}

function checkOptions(about: About, options: RunOptions): void {
  const settings = resolveSettings(about.name, options, about.serves);
  const foreign = VARIANTS.find((variant) => options[variant] && !about.options?.includes(variant));
  if (foreign !== undefined) throw new OptionError(`${about.name} has no option ${foreign}. Leave it out.`);
  if (options.certificate) requireCertifiable(settings);
}
