import { vertexLabels } from "@tc/events";
import { type GraphInput, type Time, type Timeline, temporalGraph } from "@tc/model";
import { tickOf } from "./clock.js";
import { checkOptions, type PageOptions, type PlottedResult } from "./options.js";
import { sceneOf } from "./scene.js";
import { Viewer } from "./viewer/viewer.js";

export interface MountedTimeline {
  /** Marks a moment, or none. */
  showTime(time: Time | undefined): void;
  /** Empties the element, and stops watching it. */
  destroy(): void;
}

/** Fills an element with the viewer of the offline page. The document needs `@tc/plot/style.css`. */
export function mountTimeline(
  element: HTMLElement,
  input: GraphInput,
  plotted: Timeline | PlottedResult,
  options: Omit<PageOptions, "title" | "maxRows" | "history"> = {},
): MountedTimeline {
  checkOptions(options);
  const graph = temporalGraph(input, options);
  const scene = sceneOf(graph, plotted, { ...options, vertices: vertexLabels(input, options) });
  const viewer = new Viewer(element, scene, options.sort);
  return {
    showTime: (time) => viewer.showCursor(time === undefined ? undefined : tickOf(graph, time)),
    destroy(): void {
      viewer.destroy();
      element.replaceChildren();
    },
  };
}
