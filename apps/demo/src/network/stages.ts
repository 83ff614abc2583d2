import { feedbackVertexSet } from "@tc/fvs";
import { type Interaction, spellTime, type TemporalGraph } from "@tc/model";
import { counted } from "@tc/model/algorithm";
import { fitName } from "@tc/plot";
import { preprocess, type Rule, type Step } from "@tc/preprocess";
import { MultiUndirectedGraph } from "graphology";

/** One picture on the way from the input to its feedback vertex set. */
export interface Stage {
  readonly title: string;
  readonly text: string;
  readonly interactions: readonly Interaction[];
  /** The vertices that the text speaks of, and the interactions that are about to go. */
  readonly marked: readonly string[];
  readonly going: readonly Interaction[];
}

const RULES: Record<Rule, [title: string, explain: (names: string) => string]> = {
  "self-loops": [
    "Preprocessing: self-loops",
    (names) => `${names} must be active from its first self-loop to its last, which explains all in between.`,
  ],
  leaves: [
    "Preprocessing: a leaf",
    (names) => `${names} has one interaction left, and explains it with an instant, which costs nothing.`,
  ],
  "few-times": [
    "Preprocessing: a single time",
    (names) => `All that ${names} has left happens at one time, so an instant explains it at no cost.`,
  ],
  cycles: [
    "Preprocessing: a lone cycle",
    (names) => `${names} form a cycle on their own. Each explains the next interaction with an instant.`,
  ],
  paths: [
    "Kernel: a long path",
    (names) => `${names} only pass a chain along, so the path between its ends shrinks to one interaction.`,
  ],
};

/** Each use of a reduction rule, then the kernel that is left, then its feedback vertex set. */
export function stagesOf(graph: TemporalGraph): Stage[] {
  const { core, steps } = preprocess(graph);
  let interactions = [...graph.interactions()];
  const still = (title: string, text: string, marked: string[] = []): Stage => ({
    title,
    text,
    interactions,
    marked,
    going: [],
  });
  const stages = [
    still("The input", `${sizeOf(graph)}. Rules now remove what is easy to explain, without changing the least total.`),
  ];
  for (const step of steps()) {
    const stage = stageOf(step, interactions);
    stages.push(stage);
    interactions = [...interactions.filter((interaction) => !stage.going.includes(interaction)), ...step.added];
  }
  if (core.size === 0) return [...stages, still("The kernel", "Nothing is left: instants explain everything.")];

  const hubs = hubsOf(core);
  return [
    ...stages,
    still("The kernel", `${sizeOf(core)} are left, and no rule applies. This is the hard part.`),
    still(
      "Feedback vertex set",
      `Every cycle passes through ${listed(hubs, "disjunction")}. Keep the marked vertices active throughout, and the rest is a forest, which instants explain.`,
      hubs,
    ),
  ];
}

function stageOf({ rule, vertices, removed }: Step, interactions: readonly Interaction[]): Stage {
  const keyOf = ([u, v, time]: Interaction): string => JSON.stringify([[u, v].sort(), spellTime(time)]);
  const keys = new Set(removed.map(keyOf));
  const [title, explain] = RULES[rule];
  const going = interactions.filter((interaction) => keys.has(keyOf(interaction)));
  return { title, text: explain(listed(vertices, "conjunction")), interactions, marked: vertices, going };
}

/** Two interactions of one pair make a cycle too, so each is an edge of its own. */
function hubsOf(core: TemporalGraph): string[] {
  const multigraph = new MultiUndirectedGraph();
  for (let v = 0; v < core.order; v++) multigraph.addNode(v);
  for (const [u, v] of core.interactions()) multigraph.addEdge(core.indexOf(u), core.indexOf(v));
  return feedbackVertexSet(multigraph).map((key) => core.keys[Number(key)]);
}

function sizeOf({ order, size }: TemporalGraph): string {
  return `${counted(order, "vertex", "vertices")} and ${counted(size, "interaction")}`;
}

function listed(names: readonly string[], type: Intl.ListFormatType): string {
  return new Intl.ListFormat("en-GB", { type }).format(names.map((name) => `“${fitName(name)}”`));
}
