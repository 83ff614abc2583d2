import { distinctTicks } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Work } from "../desk.js";
import { MomentCard } from "../network/moment-card.js";
import { StagesCard } from "../network/stages-card.js";
import { Markup, Viewer } from "../parts.js";
import { inOwnWords } from "../reading/own-words.js";
import { Job } from "../work/job.js";
import type { Run } from "../work/tasks.js";
import { Comparison } from "./comparison.js";
import { Downloads, SOLVER_FILES } from "./downloads.js";
import { type Form, refusalOf, type Settings, settingsOf } from "./settings.js";
import { SolveBar } from "./solve-bar.js";
import { useSolver } from "./use-solver.js";

const DEFAULTS = { algorithm: "auto", objective: "sum" } as const;

interface Props {
  work: Work;
  presenter: Presenter;
  /** Hears the moment that is shown, while that is one of the stories' timeline. */
  onTick: (tick: number | undefined) => void;
}

/** The problem and the algorithm to choose, how the run went, and how others would do. Until it has a run of its own, it shows the stories'. */
export function SolverPanels({ work, presenter, onTick }: Props): JSX.Element {
  const { log, input } = work;
  const { graph, vertices } = log;
  const isAboutSolver = input.example?.isAboutSolver ?? false;
  const [isOpen, setOpen] = useState(isAboutSolver);
  const [form, setForm] = useState<Form>({ ...DEFAULTS, price: isAboutSolver ? "" : "auto" });
  const [own, setOwn] = useState<Run>();
  const [view, setView] = useState<Uint8Array>();
  const [failure, setFailure] = useState("");
  const solver = useSolver(graph);
  const ticks = useMemo(() => distinctTicks(graph), []);
  const [moment, setMoment] = useState(Math.floor(ticks.length * 0.4));
  const top = useRef<HTMLDetailsElement>(null);

  const solve = async (settings: Settings): Promise<void> => {
    setFailure("");
    const outcome = await solver.solve(settings, refusalOf(settings, graph, true) === undefined);
    if (typeof outcome === "string") setFailure(outcome);
    else if (outcome !== undefined) setOwn(outcome);
  };
  useEffect(() => void (isAboutSolver && solve(DEFAULTS)), []);
  useEffect(() => onTick(isOpen && own === undefined ? ticks[moment] : undefined), [isOpen, own, moment]);
  useEffect(() => {
    const job = own && new Job("draw", { log: { ...log, graph: graph.toData() }, solution: own.solution });
    job?.ending.then(
      (ending) => ending && ("answer" in ending ? setView(ending.answer) : setFailure(ending.failure.message)),
    );
    return () => job?.cancel();
  }, [own, input.labels]);

  const showCompared = (compared: Run): void => {
    setOwn(compared);
    top.current?.scrollIntoView();
  };
  const { solution, history } = own ?? work.run;
  const settings = settingsOf(form, log);
  const convergence =
    solver.state === "idle"
      ? presenter.progressHtml(history, solution)
      : presenter.progressHtml(solver.history, solver.settings ?? {});
  const verdict = `${own ? "" : "The stories' timeline. "}${presenter.value(solution)}`;
  return (
    <details ref={top} class="solver" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class="tc-card">
        <strong>The solver</strong>{" "}
        <span>Choose the problem and the algorithm, see the proof, and compare. The stories stay.</span>
      </summary>
      <SolveBar {...{ graph, presenter, form, settings, solver, verdict }} onForm={setForm} onSolve={solve} />
      {failure && (
        <p class="error" role="alert">
          {inOwnWords(failure)}
        </p>
      )}
      <div class="tc-columns">
        <section class="tc-card summary">
          <h2>Summary</h2>
          <Markup html={presenter.summaryHtml(solution)} />
        </section>
        {convergence && (
          <section class="tc-card">
            <h2>Closing in</h2>
            <Markup html={convergence} />
            <p class="tc-note">The optimum lies between the two lines.</p>
          </section>
        )}
        {isOpen && ticks.length > 0 && (
          <MomentCard {...{ graph, vertices, solution, presenter, ticks, moment }} onMoment={setMoment} />
        )}
      </div>
      {view && (
        <section class="tc-card solved" aria-label="The solver's timeline">
          <Viewer data={view} tick={ticks[moment]} />
        </section>
      )}
      {own && <Downloads title="Download the solver's result" files={SOLVER_FILES} input={input} run={own} />}
      <Comparison graph={graph} presenter={presenter} settings={settings} onShow={showCompared} />
      <StagesCard graph={graph} />
    </details>
  );
}
