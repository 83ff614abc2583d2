import type { Presenter } from "@tc/plot";
import type { JSX } from "preact";
import { Markup } from "../markup.js";
import { StagesCard } from "../network/stages-card.js";
import type { Log } from "../reading/use-reading.js";
import type { Settings } from "../work/tasks.js";
import { Comparison } from "./comparison.js";
import { type Form, settingsOf } from "./settings.js";
import { SolveBar } from "./solve-bar.js";
import type { Run, Solver } from "./use-solver.js";

interface Props {
  log: Log;
  presenter: Presenter;
  run: Run | undefined;
  solver: Solver;
  form: Form;
  /** The card of one moment, whose state the timeline shares. */
  moment: JSX.Element | undefined;
  onForm: (form: Form) => void;
  onSolve: (settings: Settings) => void;
  onShow: (run: Run) => void;
}

/** The problem and the algorithm to choose, how the run went, and how others would do. */
export function SolverPanels({
  log,
  presenter,
  run,
  solver,
  form,
  moment,
  onForm,
  onSolve,
  onShow,
}: Props): JSX.Element {
  const { graph } = log;
  const settings = settingsOf(form, log);
  const convergence =
    solver.state === "idle"
      ? run && presenter.progressHtml(run.history, run.solution)
      : presenter.progressHtml(solver.history, solver.settings ?? {});
  const verdict = run ? presenter.value(run.solution) : "";
  return (
    <>
      <SolveBar {...{ graph, presenter, form, settings, solver, verdict, onForm, onSolve }} />
      <div class="tc-columns">
        {run && (
          <section class="tc-card summary">
            <h2>Summary</h2>
            <Markup html={presenter.summaryHtml(run.solution)} />
          </section>
        )}
        {convergence && (
          <section class="tc-card">
            <h2>Closing in</h2>
            <Markup html={convergence} />
            <p class="tc-note">The optimum lies between the two lines.</p>
          </section>
        )}
        {moment}
      </div>
      <Comparison graph={graph} presenter={presenter} settings={settings} onShow={onShow} />
      <StagesCard graph={graph} />
    </>
  );
}
