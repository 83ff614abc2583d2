import { solvePlainModel } from "@tc/exact/internal";
import type { TemporalGraph } from "@tc/model";
import { coverSpan, uncoveredPositions } from "@tc/model/internal";
import { findCpSat, type PeerResult, solveWithCpSat } from "../cp-sat.js";
import { number, percent, seconds, signed } from "../format.js";
import { excess, runAlgorithm, timed } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

export const peers: Suite = {
  name: "peers",
  title: "General solvers on the plain model, with the same time",
  needsNetworks: true,
  async run({ networks, timeLimits = [10], seed, orTools }) {
    const [timeLimit] = timeLimits;
    const report = new Report(
      `${timeLimit} s each. auto and CP-SAT have two threads; highs has only one. The times include starting the solver.`,
      ["network", "solver", "span", "above auto", "lower bound", "gap", "time"],
    );
    const solvers = new Map<string, (graph: TemporalGraph) => Promise<PeerResult>>();
    solvers.set("highs", (graph) => solvePlainModel(graph, { timeLimit }));
    const cpSat = findCpSat(orTools);
    if (cpSat !== undefined) solvers.set("CP-SAT", (graph) => solveWithCpSat(cpSat, graph, timeLimit));
    else report.remark("For CP-SAT, run `npm install or-tools-wasm` in some folder, and pass that as `--or-tools`.");

    for (const network of networks) {
      const graph = await network.load();
      const ours = await runAlgorithm("auto", graph, { timeLimit, threads: 2, seed });
      const row = (solver: string, span: number | undefined, bound: number, time: number): void => {
        const found = span === undefined ? ["none", ""] : [number(span), signed(excess(span, ours.span))];
        const gap = span === undefined ? "" : percent(-excess(bound, span));
        report.row(network.name, solver, ...found, number(bound), gap, seconds(time));
      };
      report.compare(network, ours);
      row("auto", ours.span, ours.lowerBound, ours.seconds);
      for (const [name, solve] of solvers) {
        const { value, seconds: time } = await timed(() => solve(graph));
        const { cover, lowerBound, failure } = value;
        const covers = cover !== undefined && uncoveredPositions(graph, cover).length === 0;
        if (cover !== undefined && !covers) report.remark(`${network.name}, ${name}: its timeline is no cover.`);
        if (failure !== undefined) report.remark(`${network.name}, ${name}: ${failure}`);
        row(
          name,
          covers ? graph.scale.duration(coverSpan(cover)) : undefined,
          graph.scale.duration(Number(lowerBound)),
          time,
        );
      }
    }
    report.finish();
  },
};
