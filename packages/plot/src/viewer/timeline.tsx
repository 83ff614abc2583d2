import { counted } from "@tc/model/internal";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useReducer, useRef, useState } from "preact/hooks";
import { describeRows } from "../describe.js";
import { AXIS_HEIGHT } from "../draw/draw-axis.js";
import { columnsOf, frameOf, wholeRange } from "../draw/frame.js";
import { THEMED } from "../draw/palette.js";
import { isByEvents } from "../rows.js";
import { inOrder } from "../text.js";
import { drawCanvas } from "./draw-canvas.js";
import { useFocus } from "./focus.js";
import { Choice, useSize } from "./parts.js";
import type { Place } from "./place.js";
import { ROW_STEPS, RowList } from "./row-list.js";
import { TimeZoom } from "./time-zoom.js";
import { tipAt } from "./tip.js";

/** More numbers than this would hide the bars. */
const MOST_BADGES = 10;
/** Each button, its name, the keys that do the same, and what they do. */
const MOVES: readonly [sign: string, name: string, keys: string[], move: (zoom: TimeZoom) => void][] = [
  ["←", "Earlier", ["ArrowLeft"], (zoom) => zoom.pan(-0.25)],
  ["→", "Later", ["ArrowRight"], (zoom) => zoom.pan(0.25)],
  ["−", "Zoom out", ["-"], (zoom) => zoom.scale(0.5)],
  ["+", "Zoom in", ["+", "="], (zoom) => zoom.scale(2)],
];

/** The bars of the timeline, to zoom, pan and pick rows from. */
export function Timeline({ place, cursor }: { place: Place; cursor: number | undefined }): JSX.Element {
  const { book, view, go, event, story, vertex } = place;
  const { scene } = book;
  const { orders, order, rows, episode, range } = useFocus(place);
  const [scroller, canvas] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null)];
  const zoom = useRef<TimeZoom>(null);
  const [width, height] = useSize(scroller);
  const [moves, redraw] = useReducer((count: number, _?: unknown) => count + 1, 0);
  const [tip, setTip] = useState<{ lines: string[]; x: number; y: number }>();
  const list = useMemo(() => new RowList(rows, scene.keys.length, scroller), [rows]);
  const columns = useMemo(() => columnsOf(scene, width > 0 ? rows : [], width), [rows, width]);
  const tops = useMemo(() => Array.from({ length: MOST_BADGES }, (_, i) => book.event(i + 1) ?? []).flat(), [book]);
  const isReady = columns.right > columns.left;

  const keepZoom = (): void => go({ zoom: zoom.current?.range.join("_") }, "amend");
  useLayoutEffect(() => {
    if (canvas.current === null || !isReady) return;
    zoom.current ??= new TimeZoom(canvas.current, () => redraw(0), keepZoom);
    zoom.current.fit(columns, wholeRange(scene, columns));
    zoom.current.show(range ?? wholeRange(scene, columns));
  }, [columns, String(range)]);
  useLayoutEffect(() => {
    if (vertex !== undefined) list.reveal(vertex);
    redraw(0);
  }, [list, vertex, height]);

  const frame = frameOf(columns, zoom.current?.range ?? [0, 1], THEMED);
  const shown = episode === event ? event : undefined;
  const drawn = useMemo(() => {
    const stretch = vertex === undefined ? shown : { vertex, start: -Infinity, end: Infinity };
    const marks = { stretch, cursor, badges: shown ? [shown] : episode ? [] : tops, band: shown ? undefined : episode };
    return isReady && zoom.current
      ? drawCanvas(scene, list, frame, { ...marks, isGrouped: order === "group" && !episode })
      : undefined;
  }, [moves, cursor, book]);

  const select = (v: number | undefined, how: "step" | "amend"): void => go({ vertex: scene.keys[v ?? -1] }, how);
  const showAll = (): void => go({ all: episode || view.all !== undefined ? "" : undefined, zoom: undefined });
  const move = (change: (zoom: TimeZoom) => void): void => {
    if (zoom.current) change(zoom.current);
    keepZoom();
  };
  const press = (pressed: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = pressed;
    const [step, change] = [ROW_STEPS[key], MOVES.find(([, , keys]) => keys.includes(key))?.[3]];
    if (ctrlKey || metaKey || altKey) return;
    if (step !== undefined) select(list.step(vertex, step), vertex === undefined ? "step" : "amend");
    else if (change !== undefined) move(change);
    else if (key === "0") showAll();
    else return;
    pressed.preventDefault();
  };
  const hover = ({ offsetX, offsetY, clientX, clientY, pointerType, buttons }: PointerEvent): void => {
    const v = pointerType === "touch" || buttons !== 0 ? undefined : list.vertexAt(offsetY);
    setTip(v === undefined ? v : { lines: tipAt(scene, v, offsetX, frame), x: clientX, y: clientY });
  };
  const status = episode
    ? `${shown ? `Event ${shown.id}` : `Story ${story?.id}`} and its main partners. ${describeRows(scene, Infinity, false)}`
    : `${rows.length < scene.keys.length ? "" : `${counted(rows.length, "row")}, one for each vertex.`} ${describeRows(scene, rows.length, isByEvents(scene, order))}`;
  return (
    <div class="tc-timeline">
      <div class="tc-tools">
        <Choice
          label="Sort rows"
          value={order}
          names={orders}
          onChange={(rows) => go({ rows, all: episode ? "" : view.all }, "amend")}
        />
        <div class="tc-zoom">
          {MOVES.map(([sign, name, , change]) => (
            <button key={name} type="button" aria-label={name} title={name} onClick={() => move(change)}>
              {sign}
            </button>
          ))}
          <button type="button" onClick={showAll}>
            Show all
          </button>
        </div>
      </div>
      <svg
        class="tc-axis"
        aria-hidden="true"
        height={AXIS_HEIGHT}
        dangerouslySetInnerHTML={{ __html: drawn?.axis ?? "" }}
      />
      <div
        ref={scroller}
        class="tc-rows"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys of its own
        tabIndex={0}
        role="application"
        aria-label="Timeline. Up and down select a vertex, left and right pan, plus and minus zoom."
        onKeyDown={press}
        onScroll={redraw}
      >
        <div style={{ height: `${list.scrollHeight}px` }}>
          <svg
            ref={canvas}
            aria-hidden="true"
            height={height}
            onClick={({ offsetY }) =>
              select(list.vertexAt(offsetY) === vertex ? undefined : list.vertexAt(offsetY), "step")
            }
            onPointerMove={hover}
            onPointerLeave={() => setTip(undefined)}
            dangerouslySetInnerHTML={{ __html: drawn?.rows ?? "" }}
          />
        </div>
      </div>
      <svg
        class="tc-legend"
        role="img"
        aria-label="Key to the marks"
        height={drawn?.legend.height ?? 0}
        dangerouslySetInnerHTML={{ __html: drawn?.legend.markup ?? "" }}
      />
      <p class="tc-note">
        <span class="tc-status" role="status">
          {status}
        </span>{" "}
        <span class="tc-keys">Drag to pan, Ctrl + wheel to zoom.</span>
      </p>
      {tip && (
        <div
          class="tc-tip"
          role="tooltip"
          style={{
            left: `min(${tip.x + 14}px, 100vw - 340px)`,
            top: `${tip.y + 18}px`,
            translate: tip.y > innerHeight - 130 ? "0 calc(-100% - 30px)" : "",
          }}
        >
          {inOrder(tip.lines.join("\n"))}
        </div>
      )}
    </div>
  );
}
