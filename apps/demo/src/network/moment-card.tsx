import { counted, formatCount } from "@tc/model/internal";
import { bareName, formatTick, rowsOf, type Scene } from "@tc/plot/internal";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { momentOf } from "./moment.js";
import { type Dot, type Line, Network } from "./network.js";

const [WIDTH, HEIGHT] = [326, 236];

interface Props {
  scene: Scene;
  /** The times that have an interaction, and the place among them of the one to show. */
  ticks: Float64Array;
  moment: number;
  onMoment: (moment: number) => void;
}

/** A slider over time, and the graph at that time with its active vertices. */
export function MomentCard({ scene, ticks, moment, onMoment }: Props): JSX.Element {
  const rows = useMemo(() => rowsOf(scene, scene.keys.length > 100 ? "span" : "start"), [scene]);
  const { interactions, active, vertices, edges } = useMemo(
    () => momentOf(scene, rows, ticks[moment]),
    [scene, rows, ticks, moment],
  );
  const dots = vertices.map(
    (v, i): Dot => ({
      name: bareName(scene, v),
      look: active.has(v) ? "active" : "plain",
      ...onRing(i, vertices.length),
    }),
  );
  const lines = edges.map((edge): Line => {
    const [from, to] = edge.map((v) => dots[vertices.indexOf(v)]);
    // A straight line between two dots of one side would run under those between them.
    return { from, to, look: "active", via: { x: WIDTH / 2, y: (from.y + to.y) / 2 } };
  });
  const time = `${scene.clock.isDate ? "" : "Time "}${formatTick(scene.clock, ticks[moment])}`;
  const counts = `${counted(interactions, "interaction")}; ${formatCount(active.size)} of ${counted(rows.length, "vertex", "vertices")} active`;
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
