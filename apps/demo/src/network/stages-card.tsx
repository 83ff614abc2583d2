import type { Interaction, TemporalGraph } from "@tc/model";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { layOut } from "./lay-out.js";
import { type Dot, type Line, Network, type Point } from "./network.js";
import { type Stage, stagesOf } from "./stages.js";

const [MOST_VERTICES, MOST_INTERACTIONS] = [40, 300];
/** Edges carry their times up to this many interactions. */
const MOST_LABELS = 40;
const HEIGHT = 380;

/** For a small graph, the reductions one at a time, then the kernel and its feedback vertex set. */
export function StagesCard({ graph }: { graph: TemporalGraph }): JSX.Element {
  const isSmall = graph.size > 0 && graph.order <= MOST_VERTICES && graph.size <= MOST_INTERACTIONS;
  return (
    <section class="tc-card stages">
      <h2>Step by step: preprocessing, kernel and feedback vertex set</h2>
      {isSmall ? (
        <Stepper graph={graph} />
      ) : (
        <p class="tc-note">
          For graphs of 1 to {MOST_INTERACTIONS} interactions and up to {MOST_VERTICES} vertices. Try “One edge at a
          time”.
        </p>
      )}
    </section>
  );
}

function Stepper({ graph }: { graph: TemporalGraph }): JSX.Element {
  const [width] = useState(() => Math.min(720, innerWidth - 44));
  const stages = useMemo(() => stagesOf(graph), [graph]);
  const places = useMemo(() => layOut(graph, width, HEIGHT), [graph, width]);
  const [at, setAt] = useState(0);
  const stage = stages[at];
  const present = new Set(stage.interactions.flatMap((interaction) => interaction.slice(0, 2)));
  const dots = graph.keys.map(
    (name, v): Dot => ({
      name,
      ...places[v],
      look: stage.marked.includes(name) ? "marked" : present.has(name) ? "plain" : "gone",
      labelSide: "above",
    }),
  );
  return (
    <div class="stepper">
      <div>
        <div class="buttons">
          <button type="button" onClick={() => setAt((at + stages.length - 1) % stages.length)}>
            Back
          </button>
          <button type="button" class="primary" onClick={() => setAt((at + 1) % stages.length)}>
            {at + 1 < stages.length ? "Next" : "Start again"}
          </button>
        </div>
        <div aria-live="polite">
          <p class="tc-note">
            Step {at + 1} of {stages.length}, for one interval a vertex
          </p>
          <h3>{stage.title}</h3>
          <p>{stage.text}</p>
        </div>
      </div>
      <Network
        width={width}
        height={HEIGHT}
        description={stage.title}
        dots={dots}
        lines={linesOf(graph, stage, places)}
      />
    </div>
  );
}

/** One line for each pair, with its times where they are few and short. */
function linesOf(graph: TemporalGraph, { interactions, going }: Stage, places: readonly Point[]): Line[] {
  const pairs = new Map<string, Interaction[]>();
  for (const interaction of interactions) {
    const key = JSON.stringify([interaction[0], interaction[1]].sort());
    pairs.set(key, [...(pairs.get(key) ?? []), interaction]);
  }
  return Array.from(pairs.values(), (pair): Line => {
    const [from, to] = [pair[0][0], pair[0][1]].map((name) => places[graph.indexOf(name)]);
    const label = pair.map(([, , time]) => time).join(", ");
    const look = pair.some((interaction) => going.includes(interaction)) ? "marked" : "plain";
    return { from, to, look, label: graph.size <= MOST_LABELS && label.length <= 12 ? label : undefined };
  });
}
