import type { Progress, TemporalGraph } from "@tc/model";
import { useEffect, useRef, useState } from "preact/hooks";
import { Job } from "../work/job.js";
import type { Run } from "../work/tasks.js";
import type { Settings } from "./settings.js";

export interface Solver {
  readonly state: "idle" | "running" | "stopping";
  /** What the run in progress was asked, and its reports. */
  readonly settings: Settings | undefined;
  readonly history: readonly Progress[];
  /** Ends any run in progress. Gives the run, or why it failed, or undefined where it was discarded. */
  solve(settings: Settings, certificate: boolean): Promise<Run | string | undefined>;
  /** Asks for the best so far. Asked again, discards the run: some algorithms cannot answer midway. */
  stop(): void;
}

/** Runs one solver at a time in a worker, and ends it when the component goes. */
export function useSolver(graph: TemporalGraph): Solver {
  const job = useRef<Job<"solve">>(null);
  const [state, setState] = useState<Solver["state"]>("idle");
  const [history, setHistory] = useState<readonly Progress[]>([]);
  const [asked, setAsked] = useState<Settings>();
  useEffect(() => () => job.current?.cancel(), []);

  const solve: Solver["solve"] = async (settings, certificate) => {
    let reports: Progress[] = [];
    setHistory(reports);
    setState("running");
    setAsked(settings);
    job.current?.cancel();
    const own = new Job("solve", { graph: graph.toData(), settings, certificate }, (progress) => {
      reports = [...reports, progress];
      setHistory(reports);
    });
    job.current = own;
    const ending = await own.ending;
    if (job.current === own) setState("idle");
    if (ending === undefined) return undefined;
    return "failure" in ending ? ending.failure.message : ending.answer;
  };

  const stop = (): void => {
    if (state === "stopping") job.current?.cancel();
    else job.current?.stop();
    setState("stopping");
  };
  return { state, settings: asked, history, solve, stop };
}
