import type { Objective, TemporalGraph } from "@tc/model";
import { type Clock, formatGap, formatSpan } from "@tc/plot/internal";
import { algorithmNamed, algorithms } from "@tc/registry";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Settings } from "../work/tasks.js";
import { RunButton } from "./run-button.js";
import type { Solver } from "./use-solver.js";

interface Props {
  graph: TemporalGraph;
  clock: Clock;
  settings: Settings;
  solver: Solver;
  /** What the last run came to, or why it failed. */
  verdict: string;
  failure: string;
  onSettings: (settings: Settings) => void;
  onSolve: () => void;
}

/** The question to ask, the button that asks it, and how the answer is coming on. */
export function SolveBar({
  graph,
  clock,
  settings,
  solver,
  verdict,
  failure,
  onSettings,
  onSolve,
}: Props): JSX.Element {
  const algorithm = algorithmNamed(settings.algorithm);
  const refusal = useMemo(() => algorithm.refusal(graph, settings), [algorithm, graph, settings]);
  const isIdle = solver.state === "idle";
  const change = (part: Partial<Settings>): void => onSettings({ ...settings, ...part });
  const numberIn = ({ value }: HTMLInputElement): number | undefined => (value === "" ? undefined : Number(value));
  const submit = (event: Event): void => {
    event.preventDefault();
    if (isIdle) onSolve();
    else solver.stop();
  };

  return (
    <form class="tc-card solve" aria-label="Solve" onSubmit={submit}>
      <div class="fields">
        <label>
          Algorithm
          <select
            name="algorithm"
            value={settings.algorithm}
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
            value={settings.objective}
            onChange={({ currentTarget }) => change({ objective: currentTarget.value as Objective })}
          >
            <option value="sum">total active time</option>
            <option value="max">longest interval</option>
          </select>
        </label>
        <label>
          Intervals each
          <input
            name="intervals"
            type="number"
            min={1}
            placeholder="1"
            value={settings.intervalsPerVertex ?? ""}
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
            value={settings.timeLimit ?? ""}
            onInput={({ currentTarget }) => change({ timeLimit: numberIn(currentTarget) })}
          />
        </label>
        <RunButton label="Solve" state={solver.state} disabled={refusal !== undefined} />
      </div>
      <div class="outcome">
        <p role="status" aria-busy={!isIdle} class={isIdle ? "" : "busy"}>
          {isIdle ? verdict : describeProgress(solver, clock)}
        </p>
        {refusal === undefined && (
          <p class="tc-note">
            {algorithm.name} is {algorithm.summary}.
          </p>
        )}
      </div>
      {(refusal || failure) && (
        <p class="error" role="alert">
          {refusal || failure}
        </p>
      )}
    </form>
  );
}

function describeProgress({ state, history }: Solver, clock: Clock): string {
  if (state === "stopping") return "Stopping, to keep the best so far…";
  const last = history.at(-1);
  if (last === undefined || last.span === Infinity) return "Solving…";
  if (last.lowerBound === 0) return `Best ${formatSpan(clock, last.span)}, no bound yet`;
  return `Best ${formatSpan(clock, last.span)}, bound ${formatSpan(clock, last.lowerBound)}, gap ${formatGap(last.gap)}`;
}
