import { type Scene, Viewer } from "@tc/plot/internal";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The viewer of @tc/plot, with a line at the moment that is being looked at. */
export function Timeline({ scene, cursor }: { scene: Scene; cursor: number | undefined }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const viewer = useRef<Viewer>(null);
  useLayoutEffect(() => {
    viewer.current = place.current && new Viewer(place.current, scene);
    return () => viewer.current?.destroy();
  }, [scene]);
  useLayoutEffect(() => viewer.current?.showCursor(cursor), [scene, cursor]);
  return <div ref={place} />;
}
