import { presenterOf } from "@tc/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Desk, useDesk, type Work } from "./desk.js";
import { EXAMPLES } from "./examples.js";
import { FindingsCard } from "./findings-card.js";
import icon from "./icon.svg";
import { exampleInput } from "./input.js";
import { ReadingPanel } from "./reading/reading-panel.js";
import { SourcePicker } from "./reading/source-picker.js";
import { SolverPanels } from "./solving/solver-panels.js";

let graphs = 0;

export function App(): JSX.Element {
  const desk = useDesk();
  const { work } = desk;
  const example = work?.input.example;
  useLinks(desk);
  // Nothing of one reading stays on the page for the next.
  const key = useMemo(() => ++graphs, [work?.log.graph]);
  return (
    <main class="tc-page">
      <header class="masthead">
        <h1>
          <img src={icon} alt="" /> tcover
        </h1>
        <p>What happened, when, and around whom? The stories in a log of interactions.</p>
      </header>
      <SourcePicker current={example} onExample={(chosen) => desk.open(exampleInput(chosen))} onFiles={desk.take} />
      <ReadingPanel desk={desk} />
      {work && <Workbench key={key} desk={desk} work={work} />}
      <footer class="tc-note">
        Everything runs in this browser: your data is sent nowhere. tcover is under the MIT licence; this page also
        holds glpk.js, so as a whole it is under the GPL-3.0.
      </footer>
    </main>
  );
}

/** The stories and the solver each have their own timeline, so neither replaces the other's. */
function Workbench({ desk, work }: { desk: Desk; work: Work }): JSX.Element {
  const { log, input } = work;
  const presenter = useMemo(() => presenterOf(log.graph, log.clock), []);
  const [tick, setTick] = useState<number>();
  const parts = [
    <FindingsCard key="findings" {...{ desk, work, presenter, tick }} />,
    <SolverPanels key="solver" {...{ work, presenter }} onTick={setTick} />,
  ];
  return <div class="workbench">{input.example?.isAboutSolver ? parts.reverse() : parts}</div>;
}

/** Opens the example that the URL names, at first and where a link is followed. It never replaces the user's own log. */
function useLinks({ work, open }: Desk): void {
  const linked = (): [example: (typeof EXAMPLES)[number] | undefined, price: string | undefined] => {
    const given = new URLSearchParams(location.hash.slice(1));
    const [example, price] = [EXAMPLES.find(({ file }) => file === given.get("log")), given.get("price")];
    return [example, example && Number(price) > 0 ? String(price) : undefined];
  };
  useLayoutEffect(() => {
    const [example = EXAMPLES[0], price] = linked();
    open(exampleInput(example), price);
  }, []);
  useLayoutEffect(() => {
    const follow = (): void => {
      const [example, price] = linked();
      if (example === undefined || work?.input.example === undefined) return;
      const isShown =
        example === work.input.example && (price === undefined || price === work.run.solution.exact.intervalCost);
      if (!isShown) open(example === work.input.example ? work.input : exampleInput(example), price);
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [work]);
}
