import { analysisOf, type Log } from "@tc/analyze";
import type { Solution } from "@tc/model";
import { mountViewer } from "@tc/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

type Props = Pick<Log, "graph" | "clock" | "vertices"> & { solution: Solution };

/** The viewer of @tc/plot. */
export function Timeline({ graph, clock, vertices, solution }: Props): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const viewer = analysisOf({ graph, clock, vertices, spelling: {} }, solution, { records: false })
      .then(({ view }) => view("timeline"))
      .then((data) => place.current && mountViewer(place.current, data));
    return () => void viewer.then((mounted) => mounted?.destroy());
  }, [solution, vertices]);
  return <div ref={place} />;
}
