import { OptionError } from "@tc/model";
import { type About, quote } from "@tc/model/algorithm";
import { requireCertifiable, resolveSettings } from "@tc/model/internal";
import type { Algorithm, Result, RunOptions, Solver } from "./algorithm.js";
import { checkOwnOptions, ownOptionsOf } from "./own-options.js";

/** Offers an algorithm as it declares itself. `load` gives its function, and only those who run it pay for that. */
export function defineAlgorithm(about: About, load: () => Solver | Promise<Solver>): Algorithm {
  if (typeof about?.name !== "string" || typeof load !== "function") {
    throw new OptionError(
      `defineAlgorithm needs { name, summary } and () => solver, not ${quote(about)} and ${quote(load)}.`,
    );
  }
  const { name, summary, serves = {}, anytime = true, options: own = [], heeds = ["seed"] } = about;
  const declared = { name, summary, serves, anytime, options: own, heeds, ownOptions: ownOptionsOf(about) };
  return {
    ...declared,
    refusal(graph, options = {}): string | undefined {
      try {
        checkOptions(declared, options);
      } catch (error) {
        if (error instanceof OptionError) return error.message;
        throw error;
      }
      const lacking = graph && about.requires?.(graph);
      return lacking && `${name} needs ${lacking}. Use the algorithm auto for this log.`;
    },
    async run(graph, options = {}): Promise<Result> {
      checkOptions(declared, options);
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

function checkOptions(about: Omit<Algorithm, "refusal" | "run">, options: RunOptions): void {
  const settings = resolveSettings(about.name, options, about.serves);
  checkOwnOptions(about, { ...options });
  if (options.start !== undefined && !about.heeds.includes("start")) {
    throw new OptionError(`${about.name} cannot start from a timeline. Leave start out, or use the algorithm auto.`);
  }
  if (options.certificate) requireCertifiable(settings);
}
