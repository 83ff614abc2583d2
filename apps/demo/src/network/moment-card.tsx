import type { Log } from "@tc/analyze";
import type { Solution } from "@tc/model";
import { counted, coverOfTimeline } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { momentOf, rowsOf } from "./moment.js";
import { type Dot, type Line, Network } from "./network.js";

const [WIDTH, HEIGHT] = [326, 236];

interface Props extends Pick<Log, "graph" | "vertices"> {
  solution: Solution;
  presenter: Presenter;
  /** The times that have an interaction, and the place among them of the one to show. */
  ticks: Float64Array;
  moment: number;
  onMoment: (moment: number) => void;
}

/** A slider over time, and the graph at that time with its active vertices. */
export function MomentCard({
  graph,
  vertices: labels,
  solution,
  presenter,
  ticks,
  moment,
  onMoment,
}: Props): JSX.Element {
  const cover = useMemo(() => coverOfTimeline(graph, solution.timeline), [solution]);
  const rows = useMemo(() => rowsOf(cover), [cover]);
  const { interactions, active, vertices, edges } = useMemo(
    () => momentOf(graph, cover, rows, ticks[moment]),
    [cover, moment],
  );
  const dots = vertices.map(
    (v, i): Dot => ({
      name: labels.get(graph.keys[v])?.label ?? graph.keys[v],
      look: active.has(v) ? "active" : "plain",
      ...onRing(i, vertices.length),
    }),
  );
  const lines = edges.map((edge): Line => {
    const [from, to] = edge.map((v) => dots[vertices.indexOf(v)]);
    // A straight line between two dots of one side would run under those between them.
    return { from, to, look: "active", via: { x: WIDTH / 2, y: (from.y + to.y) / 2 } };
  });
  const time = `${presenter.timeZone ? "" : "Time "}${presenter.time(graph.scale.time(ticks[moment]))}`;
  const counts = `${counted(interactions, "interaction")}; ${active.size.toLocaleString("en-US")} of ${counted(rows.length, "vertex", "vertices")} active`;
  const isCut = edges.length < interactions || vertices.filter((v) => active.has(v)).length < active.size;
  return (
    <section class="tc-card moment">
      <h2>One moment</h2>
      <label>
        <strong>{time}</strong>
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={time}
          min={0}
          max={ticks.length - 1}
          value={moment}
          onInput={({ currentTarget }) => onMoment(currentTarget.valueAsNumber)}
        />
      </label>
      <Network width={WIDTH} height={HEIGHT} description={`${time}: ${counts}`} dots={dots} lines={lines} />
      <p class="tc-note">
        {counts}
        {isCut && `, and ${vertices.length} drawn`}. Filled dots are active.
      </p>
    </section>
  );
}

/** Down the right side of an oval and up the left, evenly in height, so that names never collide. */
function onRing(i: number, count: number): Pick<Dot, "x" | "y" | "labelSide"> {
  const perSide = Math.ceil(count / 2);
  const isRight = i < perSide;
  const level = (2 * (isRight ? i : 2 * perSide - 1 - i) + 1) / perSide - 1;
  const reach = 58 * Math.sqrt(1 - level * level);
  return {
    x: WIDTH / 2 + (isRight ? reach : -reach),
    y: (HEIGHT / 2) * (1 + level),
    labelSide: isRight ? "right" : "left",
  };
}
