import { fitName } from "@tc/plot";
import type { JSX } from "preact";
import "./network.css";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How a vertex or an edge is set off; each is a class in the style sheet. */
export type Look = "plain" | "active" | "marked" | "gone";

export interface Dot extends Point {
  readonly name: string;
  readonly look: Look;
  readonly labelSide: "left" | "right" | "above";
}

export interface Line {
  readonly from: Point;
  readonly to: Point;
  readonly look: Look;
  readonly label?: string;
  /** A point that the line bends towards. */
  readonly via?: Point;
}

interface Props {
  width: number;
  height: number;
  description: string;
  dots: readonly Dot[];
  lines: readonly Line[];
}

const LABEL_PLACES = {
  left: { x: -11, y: 4, "text-anchor": "end" },
  right: { x: 11, y: 4, "text-anchor": "start" },
  above: { x: 0, y: -11, "text-anchor": "middle" },
} as const;

/** Off the middle, where crossing edges tend to meet. */
function along(from: number, to: number): number {
  return from + 0.4 * (to - from);
}

/** A graph as dots and lines, at places that the caller chose. */
export function Network({ width, height, description, dots, lines }: Props): JSX.Element {
  const room = ({ x, labelSide }: Dot): number => ({ left: x - 11, right: width - x - 11, above: 100 })[labelSide];
  return (
    <svg
      class="network"
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: `${width}px` }}
      role="img"
      aria-label={description}
    >
      {lines.map(({ from, to, look, label, via = to }, i) => (
        <g key={i} class={`edge ${look}`}>
          <path
            d={
              from === to
                ? `M${from.x} ${from.y}c-24 30 24 30 0 0`
                : `M${from.x} ${from.y}Q${via.x} ${via.y} ${to.x} ${to.y}`
            }
          />
          {label && (
            <text x={along(from.x, to.x)} y={along(from.y, to.y) + (from === to ? 34 : 4)}>
              {label}
            </text>
          )}
        </g>
      ))}
      {dots.map((dot, i) => (
        <g key={i} class={`vertex ${dot.look}`} transform={`translate(${dot.x} ${dot.y})`}>
          <title>{fitName(dot.name)}</title>
          <circle r={6} />
          <text {...LABEL_PLACES[dot.labelSide]}>{fitName(dot.name, room(dot))}</text>
        </g>
      ))}
    </svg>
  );
}
