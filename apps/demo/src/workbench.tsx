import { distinctTicks } from "@tc/model/internal";
import { describeValue, drawConvergence, drawSummary, sceneOf } from "@tc/plot/internal";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Example } from "./input.js";
import { Markup } from "./markup.js";
import { MomentCard } from "./network/moment-card.js";
import { StagesCard } from "./network/stages-card.js";
import type { Log } from "./reading/use-reading.js";
import { Comparison } from "./solving/comparison.js";
import { Downloads } from "./solving/downloads.js";
import { SolveBar } from "./solving/solve-bar.js";
import { type Run, useSolver } from "./solving/use-solver.js";
import { Timeline } from "./timeline.js";
import type { Settings } from "./work/tasks.js";

/** Everything that can be done with a log once it is read. It starts by solving it. */
export function Workbench({ log, example }: { log: Log; example: Example | undefined }): JSX.Element {
  const { graph, clockOptions } = log;
  const [settings, setSettings] = useState<Settings>({
    algorithm: "auto",
    objective: "sum",
    intervalsPerVertex: example?.intervalsPerVertex ?? 1,
  });
  const [run, setRun] = useState<Run>();
  const [failure, setFailure] = useState("");
  const solver = useSolver(graph);
  const scene = useMemo(
    () => sceneOf(graph, run?.solution.timeline ?? new Map(), clockOptions),
    [graph, run, clockOptions],
  );
  const ticks = useMemo(() => distinctTicks(graph), [graph]);
  const [moment, setMoment] = useState(Math.floor(ticks.length * 0.4));
  const timeline = useRef<HTMLElement>(null);

  const solve = async (): Promise<void> => {
    setFailure("");
    const outcome = await solver.solve(
      settings,
      settings.objective === "sum" && (settings.intervalsPerVertex ?? 1) === 1,
    );
    if (typeof outcome === "string") setFailure(outcome);
    else if (outcome !== undefined) setRun(outcome);
  };
  useEffect(() => void solve(), []);

  const show = (compared: Run): void => {
    setRun(compared);
    timeline.current?.scrollIntoView();
  };

  const isIdle = solver.state === "idle";
  const { clock } = scene;
  const convergence = isIdle
    ? drawConvergence(run?.history ?? [], clock, run?.solution.objective)
    : drawConvergence(solver.history, clock, settings.objective);
  const verdict = run ? describeValue(scene, run.solution) : "";
  return (
    <div class="workbench">
      <SolveBar {...{ graph, clock, settings, solver, verdict, failure }} onSettings={setSettings} onSolve={solve} />
      <section ref={timeline} class="tc-card timeline" aria-label="Timeline">
        {run ? (
          <Timeline scene={scene} cursor={ticks[moment]} />
        ) : (
          <p class="waiting">
            {isIdle
              ? "Press Solve to see the timeline."
              : "The timeline appears when solving ends. Stop shows the best so far."}
          </p>
        )}
      </section>
      <div class="side">
        {run && ticks.length > 0 && <MomentCard scene={scene} ticks={ticks} moment={moment} onMoment={setMoment} />}
        {convergence && (
          <section class="tc-card">
            <h2>Closing in</h2>
            <Markup html={convergence} />
            <p class="tc-note">The optimum lies between the two lines.</p>
          </section>
        )}
      </div>
      {run && (
        <section class="tc-card summary">
          <h2>Summary</h2>
          <Markup html={drawSummary(scene, run.solution)} />
        </section>
      )}
      <div class="wide">
        {run && <Downloads log={log} run={run} />}
        <Comparison graph={graph} clock={clock} settings={settings} onShow={show} />
        <StagesCard graph={graph} />
      </div>
    </div>
  );
}
