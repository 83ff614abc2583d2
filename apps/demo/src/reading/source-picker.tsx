import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { EXAMPLES } from "../examples.js";
import { type Example, exampleInput, fileInput, type Input, pastedInput } from "../input.js";

interface Props {
  current: Example | undefined;
  onChoose: (input: Input) => void;
}

/** The examples, and the three ways in for a file: open, drop and paste. */
export function SourcePicker({ current, onChoose }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [isPasting, setPasting] = useState(false);
  const { isDragging, refusal } = useDropAndPaste(onChoose);

  const open = (element: HTMLInputElement): void => {
    if (element.files?.length) onChoose(fileInput(element.files[0]));
    // So that choosing the same file again, once mended, reads it again.
    element.value = "";
  };

  return (
    <>
      <nav class="sources" aria-label="Input">
        <div class="examples">
          {EXAMPLES.map((example) => (
            <button
              key={example.file}
              type="button"
              aria-pressed={example === current}
              onClick={() => onChoose(exampleInput(example))}
            >
              {example.label}
            </button>
          ))}
        </div>
        <div class="own">
          <button type="button" onClick={() => picker.current?.click()}>
            Open or drop a file…
          </button>
          <button type="button" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            Paste text
          </button>
          <input ref={picker} type="file" hidden onChange={({ currentTarget }) => open(currentTarget)} />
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
            onClick={() => onChoose(pastedInput(text))}
          >
            Read this text
          </button>
        </section>
      )}
      {refusal && (
        <p class="error" role="alert">
          {refusal}
        </p>
      )}
      {isDragging && <div class="drop">Drop a file to read it. It stays in this browser.</div>}
    </>
  );
}

/** Takes what is dropped or pasted anywhere on the page, except in a field. */
function useDropAndPaste(onChoose: Props["onChoose"]): { isDragging: boolean; refusal: string } {
  const [isDragging, setDragging] = useState(false);
  const [refusal, setRefusal] = useState("");
  useEffect(() => {
    const take = (event: Event, data: DataTransfer | null): void => {
      const isInField = event.target instanceof Element && event.target.matches("input, textarea");
      setDragging(false);
      if (data === null || (isInField && data.files.length === 0)) return;
      event.preventDefault();
      const [{ files }, text] = [data, data.getData("text/plain")];
      setRefusal(files.length > 1 ? `That was ${files.length} files. Give one at a time.` : "");
      // A spreadsheet copies its cells as text and as a picture.
      const isCells = text !== "" && (files.length === 0 || files[0].type.startsWith("image/"));
      if (isCells) onChoose(pastedInput(text));
      else if (files.length === 1) onChoose(fileInput(files[0]));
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
    addEventListener("click", () => setRefusal(""), { signal });
    return () => controller.abort();
  }, [onChoose]);
  return { isDragging, refusal };
}
