import type { Log } from "@tc/analyze";
import type { Solution, Time } from "@tc/model";
import { type MountedTimeline, mountTimeline } from "@tc/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

type Props = Pick<Log, "graph" | "clock" | "vertices"> & { solution: Solution; cursor: Time | undefined };

/** The viewer of @tc/plot, with a line at the moment that is being looked at. */
export function Timeline({ graph, clock, vertices, solution, cursor }: Props): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const viewer = useRef<MountedTimeline>(null);
  useLayoutEffect(() => {
    viewer.current = place.current && mountTimeline(place.current, graph, solution, { ...clock, vertices });
    return () => viewer.current?.destroy();
  }, [solution, vertices]);
  useLayoutEffect(() => viewer.current?.showTime(cursor), [solution, vertices, cursor]);
  return <div ref={place} />;
}
