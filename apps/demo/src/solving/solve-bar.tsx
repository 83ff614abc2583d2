import type { Objective, TemporalGraph } from "@tc/model";
import { describeGap } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import { algorithmNamed, algorithms } from "@tc/registry";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { inOwnWords } from "../reading/own-words.js";
import { RunButton } from "./run-button.js";
import { type Form, refusalOf, type Settings } from "./settings.js";
import type { Solver } from "./use-solver.js";

interface Props {
  graph: TemporalGraph;
  presenter: Presenter;
  form: Form;
  /** What the form comes to, or why it is wrong. */
  settings: Settings | string;
  solver: Solver;
  /** What the last run came to. */
  verdict: string;
  onForm: (form: Form) => void;
  onSolve: (settings: Settings) => void;
}

/** The question to ask, the button that asks it, and how the answer is coming on. */
export function SolveBar({ graph, presenter, form, settings, solver, verdict, onForm, onSolve }: Props): JSX.Element {
  const algorithm = algorithmNamed(form.algorithm);
  const refusal = useMemo(() => (typeof settings === "string" ? settings : refusalOf(settings, graph)), [graph, form]);
  const isIdle = solver.state === "idle";
  const change = (part: Partial<Form>): void => onForm({ ...form, ...part });
  const numberIn = ({ value }: HTMLInputElement): number | undefined => (value === "" ? undefined : Number(value));
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!isIdle) solver.stop();
    else if (typeof settings !== "string") onSolve(settings);
  };

  return (
    <form class="tc-card solve" aria-label="Solve" onSubmit={submit}>
      <div class="fields">
        <label>
          Algorithm
          <select
            name="algorithm"
            value={form.algorithm}
            onChange={({ currentTarget }) => change({ algorithm: currentTarget.value })}
          >
            {algorithms.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          Minimise
          <select
            name="objective"
            value={form.objective}
            onChange={({ currentTarget }) => change({ objective: currentTarget.value as Objective })}
          >
            <option value="sum">total active time</option>
            <option value="max">longest interval</option>
          </select>
        </label>
        <label>
          Interval cost
          <input
            name="price"
            placeholder="none, auto, 30m"
            value={form.price}
            onInput={({ currentTarget }) => change({ price: currentTarget.value })}
          />
        </label>
        <label>
          Intervals each
          <input
            name="intervals"
            type="number"
            min={1}
            placeholder={typeof settings !== "string" && settings.intervalCost ? "any" : "1"}
            value={form.intervalsPerVertex ?? ""}
            onInput={({ currentTarget }) => change({ intervalsPerVertex: numberIn(currentTarget) })}
          />
        </label>
        <label>
          Time limit, seconds
          <input
            name="seconds"
            type="number"
            min={0}
            step="any"
            placeholder="automatic"
            value={form.timeLimit ?? ""}
            onInput={({ currentTarget }) => change({ timeLimit: numberIn(currentTarget) })}
          />
        </label>
        <RunButton label="Solve" state={solver.state} disabled={refusal !== undefined} />
      </div>
      <div class="outcome">
        <p role="status" aria-busy={!isIdle} class={isIdle ? "" : "busy"}>
          {isIdle ? verdict : describeProgress(solver, presenter)}
        </p>
        {refusal === undefined && (
          <p class="tc-note">
            {algorithm.name} is {algorithm.summary}.
          </p>
        )}
      </div>
      {refusal && (
        <p class="error" role="alert">
          {inOwnWords(refusal)}
        </p>
      )}
    </form>
  );
}

function describeProgress({ state, history }: Solver, presenter: Presenter): string {
  if (state === "stopping") return "Stopping, to keep the best so far…";
  const last = history.at(-1);
  if (last === undefined || last.span === Infinity) return "Solving…";
  if (last.lowerBound === 0) return `Best ${presenter.span(last.span)}, no bound yet`;
  return `Best ${presenter.span(last.span)}, bound ${presenter.span(last.lowerBound)}: ${describeGap(last.gap)}`;
}
