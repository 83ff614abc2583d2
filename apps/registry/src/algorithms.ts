import { type Algorithm, defineAlgorithm, algorithms as underMit } from "@tc/analyze/algorithms";
import { about } from "@tc/lp-approx/about";
import { OptionError } from "@tc/model";
import { quote } from "@tc/model/algorithm";

const lpApprox = defineAlgorithm(about, async () => (await import("./lp-approx.js")).lpApproxAtAnySize);

/** What the CLI, the demo and the benchmark offer. The paper's two algorithms stand together. */
export const algorithms: readonly Algorithm[] = underMit.flatMap((each) =>
  each.name === "one-edge" ? [lpApprox, each] : each,
);

export function algorithmNamed(name: string): Algorithm {
  const found = algorithms.find((algorithm) => algorithm.name === name);
  if (found !== undefined) return found;
  const names = algorithms.map((algorithm) => algorithm.name).join(", ");
  throw new OptionError(`There is no algorithm ${quote(name)}. Choose one of ${names}.`);
}
