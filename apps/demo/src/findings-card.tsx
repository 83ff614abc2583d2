import { describeGap } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import type { JSX } from "preact";
import type { Desk, Work } from "./desk.js";
import { PickButton, Viewer } from "./parts.js";
import { Downloads, STORY_FILES } from "./solving/downloads.js";

/** Each step of the slider doubles or halves the price. */
const STEPS = 6;

interface Props {
  desk: Desk;
  work: Work;
  presenter: Presenter;
  /** The moment that the solver's panels show. */
  tick: number | undefined;
}

/** The stories, with the control for finer or coarser ones, and their files. */
export function FindingsCard({ desk, work, presenter, tick }: Props): JSX.Element {
  const { input, run, view } = work;
  const { intervalCost = 0, exact, optimal, gap } = run.solution;
  const pending = desk.step?.kind === "grain" && desk.step.failure === undefined ? desk.step : undefined;
  const scale = `Time scale ${presenter.span(intervalCost)}`;
  const proof = optimal ? "is proven optimal" : gap < 1 ? `is proven to be ${describeGap(gap)}` : "has no proof";
  return (
    <>
      <section class="tc-card findings" aria-label="Stories">
        <Viewer data={view} tick={tick} fragment={{ log: input.name, price: exact.intervalCost ?? "0" }} />
        <div class="findings-bar">
          <div class="grain">
            <span aria-hidden="true">Finer</span>
            <input
              type="range"
              aria-label="Finer or coarser stories"
              aria-valuetext={scale}
              min={-STEPS}
              max={STEPS}
              value={(pending ?? work).grain}
              disabled={intervalCost === 0}
              onChange={({ currentTarget }) => desk.regrain(currentTarget.valueAsNumber)}
            />
            <span aria-hidden="true">Coarser</span>
          </div>
          <p role="status">
            {scale}: a longer pause ends a rise. The timeline {proof}; the ranking is only a score.
          </p>
          <PickButton name="labels" kind="file" onFiles={([file]) => desk.label(file)}>
            {input.labels ? "Other labels…" : "Add labels…"}
          </PickButton>
        </div>
      </section>
      <Downloads title="Download" files={STORY_FILES} input={input} run={run} />
    </>
  );
}
