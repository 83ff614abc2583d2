import { describeGap } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Run, Solver } from "../solving/use-solver.js";
import { Grain } from "./grain.js";

interface Props {
  presenter: Presenter;
  run: Run | undefined;
  solver: Solver;
  /** The run whose price is the middle of the scale. */
  anchor: Run | undefined;
  /** The timeline, once there is one. */
  children: JSX.Element | undefined;
  failure: string;
  notes: readonly string[];
  onPrice: (price: number | "auto") => void;
  onTable: (table: File) => void;
}

/** The events and their timeline, with the control for finer or coarser ones. */
export function FindingsCard(props: Props): JSX.Element {
  const { presenter, run, solver, anchor, children, failure, notes, onPrice, onTable } = props;
  const picker = useRef<HTMLInputElement>(null);
  const isIdle = solver.state === "idle";
  const meaning = run === undefined ? "" : describeRun(presenter, run);
  const gap = solver.history.at(-1)?.gap ?? 1;
  return (
    <section class="tc-card timeline" aria-label="Findings">
      <div class="findings-bar">
        {isIdle && !run?.solution.intervalCost ? (
          <button type="button" class="primary" onClick={() => onPrice("auto")}>
            Find events
          </button>
        ) : (
          <Grain key={anchor} middle={anchor?.solution.intervalCost} meaning={meaning} onPrice={onPrice} />
        )}
        <p role="status" aria-busy={!isIdle} class={isIdle ? "" : "busy"}>
          {isIdle ? meaning : `Finding the timeline${gap < 1 ? `: ${describeGap(gap)}` : ""}…`}
        </p>
        {!isIdle && (
          <button type="button" onClick={solver.stop}>
            {solver.state === "running" ? "Show the best so far" : "Give up"}
          </button>
        )}
        <button type="button" title="A table of ids, with labels and groups" onClick={() => picker.current?.click()}>
          Add labels…
        </button>
        <input
          ref={picker}
          name="labels"
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.[0]) onTable(currentTarget.files[0]);
            currentTarget.value = "";
          }}
        />
      </div>
      {notes.length > 0 && (
        <p class="tc-note labels" role="status">
          {notes.join(" ")}
        </p>
      )}
      {failure && (
        <p class="error" role="alert">
          {failure}
        </p>
      )}
      {children ?? <p class="waiting">The events appear here.</p>}
    </section>
  );
}

function describeRun(presenter: Presenter, { solution }: Run): string {
  const { input, intervalCost = 0, optimal, gap, lowerBound } = solution;
  if (input.interactions === 0) return "There are no interactions, and so no events.";
  const price =
    intervalCost > 0 ? presenter.price(intervalCost) : "intervals have no price, so an event may span long pauses";
  const proof = optimal ? " Proven optimal." : lowerBound > 0 ? ` Proven ${describeGap(gap)}.` : "";
  return `Here ${price}.${proof}`;
}
