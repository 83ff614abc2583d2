import { type Selection, select } from "d3-selection";
import { type ZoomBehavior, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Columns } from "../draw/frame.js";

/** Past this, doubles no longer place a tick on its pixel. */
const DEEPEST = 1e11;

/** Zoom and pan along time. The plain wheel and a single finger are left to scroll the rows. */
export class TimeZoom {
  private readonly target: Selection<SVGElement, unknown, null, undefined>;
  private readonly behavior: ZoomBehavior<SVGElement, unknown>;
  private pixels: [number, number] = [0, 1];
  private whole: [number, number] = [0, 1];

  constructor(
    private readonly element: SVGElement,
    /** Hears each step, and then the end of a gesture. */
    onChange: () => void,
    onGesture: () => void,
  ) {
    this.target = select(element);
    this.behavior = zoom<SVGElement, unknown>()
      .filter(isZoomGesture)
      .wheelDelta(wheelDelta)
      .clickDistance(4)
      .duration(0)
      .on("zoom", onChange)
      .on("end", ({ sourceEvent }) => sourceEvent && onGesture());
    this.target.call(this.behavior);
  }

  /** The ticks in view. */
  get range(): [number, number] {
    const [[left, right], [from, to]] = [this.pixels, this.whole];
    const transform = zoomTransform(this.element);
    const tickAt = (x: number): number => from + ((transform.invertX(x) - left) / (right - left)) * (to - from);
    return [tickAt(left), tickAt(right)];
  }

  /** Lays the whole range of ticks over some columns. */
  fit({ left, right }: Columns, whole: [number, number]): void {
    [this.pixels, this.whole] = [[left, right], whole];
    const box: [[number, number], [number, number]] = [
      [left, 0],
      [right, 1],
    ];
    const deepest = Math.max(1, Math.min(DEEPEST, (whole[1] - whole[0]) / 4));
    this.behavior.extent(box).translateExtent(box).scaleExtent([1, deepest]);
  }

  /** Brings a range of ticks into view, as nearly as the limits allow. */
  show([from, to]: readonly number[]): void {
    const [[left, right], [first, last]] = [this.pixels, this.whole];
    const k = Math.max(1, Math.min((last - first) / (to - from), this.behavior.scaleExtent()[1]));
    const middle = left + (((from + to) / 2 - first) / (last - first)) * (right - left);
    const shift = Math.max(right * (1 - k), Math.min(left * (1 - k), (left + right) / 2 - k * middle));
    this.behavior.transform(this.target, zoomIdentity.translate(shift, 0).scale(k));
  }

  scale(factor: number): void {
    this.behavior.scaleBy(this.target, factor);
  }

  /** Moves later in time, by a share of what is in view. */
  pan(share: number): void {
    const distance = (share * (this.pixels[1] - this.pixels[0])) / zoomTransform(this.element).k;
    this.behavior.translateBy(this.target, -distance, 0);
  }
}

function isZoomGesture(event: MouseEvent | TouchEvent): boolean {
  if ("touches" in event) return event.touches.length > 1;
  return event.type === "wheel" ? event.ctrlKey || event.metaKey : event.button === 0;
}

/** A pinch on a touchpad sends small steps, and a mouse wheel large ones. */
function wheelDelta({ deltaY, deltaMode }: WheelEvent): number {
  return Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode === 0 ? 0.02 : 0.5)));
}
