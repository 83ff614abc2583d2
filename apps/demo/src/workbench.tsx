import { distinctTicks } from "@tc/model/algorithm";
import { presenterOf } from "@tc/plot";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { FindingsCard } from "./findings/findings-card.js";
import { Timeline } from "./findings/timeline.js";
import { useLabels } from "./findings/use-labels.js";
import type { Example } from "./input.js";
import { MomentCard } from "./network/moment-card.js";
import type { Log } from "./reading/use-reading.js";
import { Downloads } from "./solving/downloads.js";
import { type Form, refusalOf } from "./solving/settings.js";
import { SolverPanels } from "./solving/solver-panels.js";
import { type Run, useSolver } from "./solving/use-solver.js";
import type { Settings } from "./work/tasks.js";

const DEFAULTS = { algorithm: "auto", objective: "sum" } as const;

/** Everything that can be done with a log once it is read. It starts by finding its events. */
export function Workbench({ log, example }: { log: Log; example: Example | undefined }): JSX.Element {
  const { graph, clock } = log;
  const [form, setForm] = useState<Form>({ ...DEFAULTS, price: "" });
  const [run, setRun] = useState<Run>();
  const [anchor, setAnchor] = useState<Run>();
  const [failure, setFailure] = useState("");
  const [isSolverOpen, setSolverOpen] = useState(example?.isAboutSolver ?? false);
  const [table, setTable] = useState(() => example?.roles && new File([example.roles.text], example.roles.file));
  const { vertices, notes } = useLabels(log, table);
  const solver = useSolver(graph);
  const presenter = useMemo(() => presenterOf(graph, clock), [graph, clock]);
  const ticks = useMemo(() => distinctTicks(graph), [graph]);
  const [moment, setMoment] = useState(Math.floor(ticks.length * 0.4));
  const top = useRef<HTMLDivElement>(null);

  const show = (next: Run, isAnchor = true): void => {
    setRun(next);
    if (isAnchor) setAnchor(next);
  };
  const solve = async (settings: Settings, certificate: boolean, isAnchor = true): Promise<void> => {
    setFailure("");
    const outcome = await solver.solve(settings, certificate);
    if (typeof outcome === "string") setFailure(outcome);
    else if (outcome !== undefined) show(outcome, isAnchor);
  };
  const solveAsAsked = (settings: Settings): Promise<void> =>
    solve(settings, refusalOf(settings, graph, true) === undefined);
  const findEvents = (intervalCost: number | "auto"): Promise<void> => {
    setForm({ ...DEFAULTS, timeLimit: form.timeLimit, price: String(intervalCost) });
    return solve({ ...DEFAULTS, defaults: "events", intervalCost }, false, intervalCost === "auto");
  };
  useEffect(() => void (example?.isAboutSolver ? solveAsAsked(DEFAULTS) : findEvents("auto")), []);

  const showCompared = (compared: Run): void => {
    show(compared);
    top.current?.scrollIntoView();
  };
  const shown = run && { graph, vertices, solution: run.solution };
  const momentCard =
    shown && ticks.length > 0 ? (
      <MomentCard {...{ ...shown, presenter, ticks, moment }} onMoment={setMoment} />
    ) : undefined;
  return (
    <div ref={top} class="workbench">
      <FindingsCard {...{ presenter, run, solver, anchor, failure, notes }} onPrice={findEvents} onTable={setTable}>
        {shown && <Timeline {...{ ...shown, clock }} />}
      </FindingsCard>
      <details class="solver" open={isSolverOpen} onToggle={({ currentTarget }) => setSolverOpen(currentTarget.open)}>
        <summary class="tc-card">
          <strong>The solver</strong> <span>Choose the problem and the algorithm, see the proof, and compare.</span>
        </summary>
        <SolverPanels
          {...{ log, presenter, run, solver, form }}
          moment={momentCard}
          onForm={setForm}
          onSolve={solveAsAsked}
          onShow={showCompared}
        />
      </details>
      {run && <Downloads log={log} run={run} vertices={vertices} />}
    </div>
  );
}
