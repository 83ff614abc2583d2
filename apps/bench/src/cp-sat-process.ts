// CP-SAT, in a process of its own that can be stopped on time. It takes one request, and reports each improvement.
import type { PlainModel } from "@tc/exact/internal";

export interface CpSatRequest {
  /** The URL of or-tools-wasm/cp-sat. */
  module: string;
  model: Omit<PlainModel, "coverOf">;
  timeLimit: number;
}

export type CpSatNews = { values: number[] } | { bound: number };

interface Response {
  solution?: unknown[];
  bestObjectiveBound?: number;
}

interface CpSat {
  createModel(model: object): Promise<Uint8Array>;
  solve(model: Uint8Array, parameters: object, callbacks: object): Promise<{ response: Response | null }>;
}

const WARM_UP = { variables: [{ domain: [0, 1] }], objective: { vars: [0], coeffs: [1] } };

process.once("message", async ({ module, model, timeLimit }: CpSatRequest) => {
  const { CpSat: solver } = (await import(module)) as { CpSat: CpSat };
  // The first solve starts its threads, which takes seconds that should not come out of the limit.
  await solver.solve(await solver.createModel(WARM_UP), { numWorkers: 2 }, {});
  const { response } = await solver.solve(
    await solver.createModel(describe(model)),
    { maxTimeInSeconds: timeLimit, numWorkers: 2 },
    { onSolution: tellResponse, onBestBound: (bound: number) => tell({ bound }) },
  );
  tellResponse(response ?? {});
  tell({ bound: 0 }, () => process.exit());
});

function tell(news: CpSatNews, then?: () => void): void {
  process.send?.(news, undefined, undefined, then);
}

function tellResponse({ solution = [], bestObjectiveBound = 0 }: Response): void {
  if (solution.length > 0) tell({ values: solution.map(Number) });
  tell({ bound: bestObjectiveBound });
}

function describe({ costs, starts, indices, values, lower, upper }: CpSatRequest["model"]): object {
  const finite = (limit: number): number => Math.max(-(2 ** 40), Math.min(2 ** 40, limit));
  const constraints = Array.from(lower, (least, row) => ({
    linear: {
      vars: Array.from(indices.subarray(starts[row], starts[row + 1])),
      coeffs: Array.from(values.subarray(starts[row], starts[row + 1])),
      domain: [finite(least), finite(upper[row])],
    },
  }));
  return {
    variables: Array.from(costs, () => ({ domain: [0, 1] })),
    constraints,
    objective: { vars: Array.from(costs.keys()), coeffs: Array.from(costs) },
  };
}
