import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { EXAMPLES } from "../examples.js";
import { type Example, pastedFile, transferredFiles } from "../input.js";
import { PickButton } from "../parts.js";

interface Props {
  current: Example | undefined;
  onExample: (example: Example) => void;
  onFiles: (files: Promise<File[]> | File[]) => void;
}

/** The examples, and the ways in for files and folders: open, drop and paste. */
export function SourcePicker({ current, onExample, onFiles }: Props): JSX.Element {
  const [text, setText] = useState("");
  const [isPasting, setPasting] = useState(false);
  const isDragging = useDropAndPaste(onFiles);
  return (
    <>
      <nav class="sources" aria-label="Input">
        <div class="examples">
          {EXAMPLES.map((example) => (
            <button
              key={example.file}
              type="button"
              aria-pressed={example === current}
              onClick={() => onExample(example)}
            >
              {example.label}
            </button>
          ))}
        </div>
        <div class="own">
          <PickButton name="files" kind="files" onFiles={onFiles}>
            Open files…
          </PickButton>
          <PickButton name="folder" kind="folder" onFiles={onFiles}>
            Open a folder…
          </PickButton>
          <button type="button" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            Paste text
          </button>
        </div>
      </nav>
      {isPasting && (
        <section class="tc-card paste">
          <label>
            One interaction on each line: who, with whom, and when
            <textarea
              rows={6}
              spellcheck={false}
              placeholder={"ana,bo,1\nana,cy,4\nbo,cy,9"}
              value={text}
              onInput={({ currentTarget }) => setText(currentTarget.value)}
            />
          </label>
          <button
            type="button"
            class="primary"
            disabled={text.trim() === ""}
            onClick={() => onFiles([pastedFile(text)])}
          >
            Read this text
          </button>
        </section>
      )}
      {isDragging && <div class="drop">Drop a log, a folder or a table of labels. It stays in this browser.</div>}
    </>
  );
}

/** Takes what is dropped or pasted anywhere on the page, except in a field. */
function useDropAndPaste(onFiles: Props["onFiles"]): boolean {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const take = (event: Event, data: DataTransfer | null): void => {
      const isInField = event.target instanceof Element && event.target.matches("input, textarea");
      setDragging(false);
      if (data === null || (isInField && data.files.length === 0)) return;
      event.preventDefault();
      const [{ files }, text] = [data, data.getData("text/plain")];
      // A spreadsheet copies its cells as text and as a picture.
      const isCells = text !== "" && (files.length === 0 || files[0].type.startsWith("image/"));
      if (isCells) onFiles([pastedFile(text)]);
      else if (files.length > 0) onFiles(transferredFiles(data));
    };
    const hover = (event: DragEvent): void => {
      event.preventDefault();
      setDragging(event.dataTransfer?.types.includes("Files") ?? false);
    };
    const controller = new AbortController();
    const { signal } = controller;
    addEventListener("dragover", hover, { signal });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget === null && setDragging(false), { signal });
    addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
    addEventListener("paste", (event) => take(event, event.clipboardData), { signal });
    return () => controller.abort();
  }, [onFiles]);
  return isDragging;
}
