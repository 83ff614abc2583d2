// The small parts that the page's panels share.
import { type MountedViewer, mountViewer, type ViewerOptions } from "@tc/plot";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pickedFiles } from "./input.js";

/** Shows what @tc/plot drew, which has escaped all the text that it was given. */
export function Markup({ html }: { html: string }): JSX.Element {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}

/** The viewer of @tc/plot. New data must be of the same log, and keeps the reader's place. */
export function Viewer({ data, tick, fragment }: { data: Uint8Array; tick?: number } & ViewerOptions): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const viewer = useRef<MountedViewer>(null);
  useLayoutEffect(() => {
    if (viewer.current) viewer.current.update(data, { fragment });
    else viewer.current = place.current && mountViewer(place.current, data, { fragment });
  }, [data]);
  useLayoutEffect(() => viewer.current?.showTick(tick), [tick]);
  useLayoutEffect(() => () => viewer.current?.destroy(), []);
  return <div ref={place} />;
}

/** A box for a wide table, which the keyboard can scroll too. */
export function Scroll({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class="scroll" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

interface PickProps {
  name: string;
  kind: "file" | "files" | "folder";
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

export function PickButton({ name, kind, onFiles, children }: PickProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) onFiles(pickedFiles(currentTarget));
  };
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        name={name}
        type="file"
        hidden
        multiple={kind === "files"}
        {...{ webkitdirectory: kind === "folder" }}
        onChange={pick}
      />
    </>
  );
}
