import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { planted } from "@tc/generate";
import { writeOutput } from "@tc/io/node";
import { SolverError } from "@tc/model";
import { Random } from "@tc/model/internal";
import { mebibytes, number, percent, seconds, signed, times } from "../format.js";
import { excess, timed } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

const ROWS_PER_VERTEX = 100;

interface Log {
  text: Iterable<string>;
  plantedSpan?: number;
}

interface Usage {
  span: number;
  seconds: number;
  bytes: number;
}

const SHAPES: Record<string, (vertices: number, seed: number) => Log> = {
  planted(vertices, seed) {
    const instance = planted({ vertices, interactionsPerInterval: ROWS_PER_VERTEX, seed });
    return { text: instance.csv(), plantedSpan: instance.span };
  },
  star: (vertices, seed) => ({ text: starRows(vertices, vertices * ROWS_PER_VERTEX, seed) }),
  "single pair": (vertices, seed) => ({ text: starRows(1, vertices * ROWS_PER_VERTEX, seed) }),
};

export const scale: Suite = {
  name: "scale",
  title: "Ten million interactions, through the command line",
  needsNetworks: false,
  async run({ timeLimits = [20], size, seed }) {
    const [timeLimit] = timeLimits;
    const report = new Report(
      `\`tcover solve FILE --time-limit ${timeLimit} -o result.json\`, from start to exit. The time outside the search ` +
        "is that of a second run with a limit of 0.",
      ["shape", "rows", "above the planted span", "time", "outside the search", "peak memory"],
    );
    const folder = mkdtempSync(join(tmpdir(), "tcover-bench-"));
    try {
      for (const [shape, make] of Object.entries(SHAPES)) {
        const runs = [];
        for (const vertices of [10_000, 100_000].map((full) => Math.max(2, Math.round(full * size)))) {
          const { text, plantedSpan } = make(vertices, seed);
          await writeOutput(join(folder, "log.csv"), text);
          const whole = await solveByCli(folder, timeLimit, seed);
          const { seconds: outside } = await solveByCli(folder, 0, seed);
          const above = plantedSpan === undefined ? [] : [excess(whole.span, plantedSpan)];
          const rows = number(vertices * ROWS_PER_VERTEX);
          report.row(
            shape,
            rows,
            above.map(signed).join(),
            seconds(whole.seconds),
            seconds(outside),
            mebibytes(whole.bytes),
          );
          runs.push({ ...whole, outside, above });
        }
        const [small, large] = runs;
        if (size !== 1) continue;
        if (shape === "planted" && timeLimit === 20) {
          report.atMost("planted: above the planted span", large.above, 0.01, percent);
          report.atMost("planted: time", [large.seconds], 60, seconds);
          report.atMost("planted: peak memory", [large.bytes], 1.5 * 2 ** 30, mebibytes);
        }
        report.atMost(`${shape}: growth of the time outside the search`, [large.outside / small.outside], 12, times);
        report.atMost(`${shape}: growth of memory`, [large.bytes / small.bytes], 12, times);
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
    report.finish();
  },
};

/** A hub that meets one of its leaves at each of many distinct times. */
function* starRows(leaves: number, rows: number, seed: number): Iterable<string> {
  const random = new Random(seed);
  yield "source,target,time\n";
  for (let row = 0, time = 0; row < rows; ) {
    let chunk = "";
    for (const end = Math.min(rows, row + 4096); row < end; row++) {
      time += 1 + random.below(10);
      chunk += `hub,${random.below(leaves)},${time}\n`;
    }
    yield chunk;
  }
}

async function solveByCli(folder: string, timeLimit: number, seed: number): Promise<Usage> {
  const cli = fileURLToPath(new URL("../measured-cli.js", import.meta.url));
  const args = [cli, "solve", "log.csv", `--time-limit=${timeLimit}`, `--seed=${seed}`, "-o", "result.json"];
  const { value: run, seconds } = await timed(() =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: ["ignore", "ignore", "pipe", "pipe"] }),
  );
  if (run.status !== 0) throw new SolverError(`tcover solve ended with ${run.status ?? run.signal}: ${run.stderr}`);
  const { span } = JSON.parse(readFileSync(join(folder, "result.json"), "utf8"));
  return { span: Number(span), seconds, bytes: Number(run.output[3]) };
}
