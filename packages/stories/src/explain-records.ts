import type { RecordedGraph } from "@tc/model";
import { requireTime, vertexNumber } from "@tc/model/internal";
import { type Period, positionsIn } from "./scope.js";
import type { Story } from "./story.js";

/** For record `n`, at `n − 1`: the id of the first of these stories that counts it, or 0. */
export function storyOfEachRecord(
  log: RecordedGraph,
  stories: readonly Pick<Story, "id" | "start" | "end" | "centres">[],
): Int32Array {
  const { graph } = log;
  const placed = stories.map(({ id, start, end, centres }) => ({
    id,
    start: graph.scale.ceilTick(requireTime(start)),
    end: graph.scale.floorTick(requireTime(end)),
    centres: centres.map((key) => vertexNumber(graph, key)),
  }));
  return firstStories(log, placed);
}

/** The same for stories in ticks and vertex numbers. */
export function firstStories(
  log: RecordedGraph,
  stories: readonly (Period & { id: number; centres: readonly number[] })[],
): Int32Array {
  const { graph, records } = log;
  const { twins } = graph;
  // Places in the list count from its end, so that the first story has the greatest, and none has 0.
  const places = new Int32Array(twins.length);
  for (const [i, story] of stories.toReversed().entries()) {
    for (const v of story.centres) places.fill(i + 1, ...positionsIn(log, v, story));
  }
  return new Int32Array(records.count).map((_, record) => {
    let place = 0;
    for (let link = records.offsets[record]; link < records.offsets[record + 1]; link++) {
      place = Math.max(place, places[records.positions[link]], places[twins[records.positions[link]]]);
    }
    return place === 0 ? 0 : stories[stories.length - place].id;
  });
}
