import { fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { plainModel } from "@tc/exact/internal";
import type { Cover, GraphIndex, Problem } from "@tc/model/algorithm";
import type { CpSatNews, CpSatRequest } from "./cp-sat-process.js";

/** What a general solver found on the plain model, in ticks. */
export interface PeerResult {
  cover?: Cover;
  lowerBound: bigint;
  failure?: string;
}

/** For loading the solver and encoding the model, which its own limit does not count. */
const GRACE_SECONDS = 20;

/** The URL of CP-SAT's module, if or-tools-wasm is installed in or above this folder. It is too large to depend on. */
export function findCpSat(folder: string): string | undefined {
  try {
    return pathToFileURL(createRequire(resolve(folder, "index.js")).resolve("or-tools-wasm/cp-sat")).href;
  } catch {
    return undefined;
  }
}

export async function solveWithCpSat(
  module: string,
  index: GraphIndex,
  { timeLimit, problem }: { timeLimit: number; problem: Problem },
): Promise<PeerResult> {
  const { coverOf, ...model } = plainModel(index, problem);
  const child = fork(new URL("cp-sat-process.js", import.meta.url), {
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    timeout: Math.ceil(1000 * (timeLimit + GRACE_SECONDS)),
    killSignal: "SIGKILL",
  });
  let values: number[] | undefined;
  let bound = 0;
  child.on("message", (news: CpSatNews) => {
    if ("values" in news) values = news.values;
    else bound = Math.max(bound, news.bound);
  });
  // A process that dies before it has read the request is reported by its exit code.
  child.send({ module, model, timeLimit } satisfies CpSatRequest, () => {});
  const [code, signal] = await once(child, "close");
  const failure = child.killed ? `It was stopped ${GRACE_SECONDS} s past its limit.` : `It failed: ${code ?? signal}.`;
  return {
    cover: values && coverOf(Float64Array.from(values)),
    lowerBound: BigInt(Math.floor(bound)),
    failure: code === 0 ? undefined : failure,
  };
}
