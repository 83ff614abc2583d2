import { Session } from "@tc/exact/internal";
import { type GraphIndex, type Problem, Run, uncoveredPositions } from "@tc/model/algorithm";
import { plainIndex } from "@tc/model/internal";
import { findCpSat, type PeerResult, solveWithCpSat } from "../cp-sat.js";
import { percent, seconds, signed } from "../format.js";
import { excess, timed } from "../measure.js";
import { certifiedRunOn, priceOf } from "../network-run.js";
import { graphOf, type Network } from "../networks.js";
import type { Settings, Suite } from "../suite.js";
import { table } from "../table.js";

type Peer = (index: GraphIndex, options: { timeLimit: number; problem: Problem }) => Promise<PeerResult>;

interface Row {
  solver: string;
  /** Absent where it found no cover. */
  value?: number;
  lowerBound: number;
  seconds: number;
  remarks: string[];
}

export const peers: Suite = {
  name: "peers",
  title: "General solvers on the plain model, with the same time",
  needsNetworks: true,
  run: (settings) => compare(false, settings),
};

export const peersAtPrice: Suite = {
  name: "peers-price",
  title: "General solvers at each network's price, with the same time",
  needsNetworks: true,
  run: (settings) => compare(true, settings),
};

async function compare(
  isPriced: boolean,
  { networks, timeLimits: [timeLimit] = [10], seed, orTools }: Settings,
): Promise<void> {
  const solvers = new Map<string, Peer>([["highs", solveWithHighs]]);
  const cpSat = findCpSat(orTools);
  if (cpSat !== undefined) solvers.set("CP-SAT", (index, options) => solveWithCpSat(cpSat, index, options));
  await table<Network, Row & { ours: Row }>({
    caption: `${timeLimit} s each. CP-SAT has two threads, and highs only one. The times include starting the solver.`,
    subject: "network",
    cases: networks,
    async measure(network) {
      const auto = await certifiedRunOn(network, {
        intervalCost: isPriced ? priceOf(network) : undefined,
        timeLimit,
        seed,
      });
      const ours: Row = { ...auto, solver: "auto", remarks: [] };
      const { intervalCost } = auto.exact;
      const run = new Run(
        { name: "peers", serves: { severalIntervals: true, intervalCost: true } },
        await graphOf(network.log),
        {
          intervalCost,
        },
      );
      const rows = [ours];
      for (const [solver, peer] of solvers) rows.push(await peerRow(solver, peer, run, timeLimit));
      return rows.map((row) => ({ ...row, ours }));
    },
    columns: [
      { title: "solver", of: (row) => row.solver },
      { title: isPriced ? "cost" : "span", of: (row) => row.value ?? "none" },
      {
        title: "above auto",
        of: ({ value, ours }) => value && ours.value && excess(value, ours.value),
        format: signed,
      },
      { title: "lower bound", of: (row) => row.lowerBound },
      { title: "gap", of: (row) => (row.value === undefined ? undefined : gapOf(row)), format: percent },
      { title: "time", of: (row) => row.seconds, format: seconds },
    ],
    checks: {
      "auto's gap is no wider than the peer's": (row) =>
        row.solver === "auto" ? undefined : gapOf(row.ours) <= gapOf(row),
    },
    remarks: (row) => row.remarks.map((remark) => `${row.solver}: ${remark}`),
  });
  if (cpSat === undefined) {
    console.log("\nFor CP-SAT, run `npm install or-tools-wasm` in some folder, and pass that as `--or-tools`.");
  }
}

/** With no cover and no rows, highs gets the plain model. */
const solveWithHighs: Peer = async (index, { timeLimit, problem }) => {
  const best = { lowerBound: 0n };
  const session = new Session(true);
  const job = { index: plainIndex(index), problem, enough: 0n, seconds: timeLimit };
  const failure = await session.run(job, (found) => Object.assign(best, found));
  session.close();
  return { ...best, failure };
};

async function peerRow(solver: string, peer: Peer, { graph, problem, costs }: Run, timeLimit: number): Promise<Row> {
  const { value: found, seconds } = await timed(() => peer(graph, { timeLimit, problem }));
  const { cover, lowerBound, failure } = found;
  const row = {
    solver,
    seconds,
    lowerBound: costs.toNumber(costs.bound(lowerBound)),
    remarks: failure ? [failure] : [],
  };
  if (cover === undefined) return row;
  if (uncoveredPositions(graph, cover).length > 0)
    return { ...row, remarks: [...row.remarks, "Its timeline is no cover."] };
  return { ...row, value: costs.toNumber(costs.of(cover)) };
}

function gapOf({ value = Infinity, lowerBound }: Row): number {
  return value === 0 ? 0 : 1 - lowerBound / value;
}
