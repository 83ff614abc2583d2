import type { Layout } from "@tc/io";
import { counted, describeGap } from "@tc/model/algorithm";
import { fitName } from "@tc/plot";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Desk, Step } from "../desk.js";
import { inOwnWords } from "./own-words.js";
import { ReadingForm } from "./reading-form.js";

let forms = 0;

/** How the log was read, or why the last step failed, with the means to correct either. */
export function ReadingPanel({ desk }: { desk: Desk }): JSX.Element {
  const { work, step, shelved } = desk;
  // The form is about the files that were last tried. It stays as the user filled it, through the step and its failure.
  const draft = useRef<Step>(null);
  if (step === undefined || (step.kind === "read" && step.failure !== undefined)) draft.current = step ?? null;
  const input = draft.current?.input ?? work?.input;
  const isOwn = input?.files === work?.input.files;
  const layout = useKnownLayout(input?.files, isOwn ? work?.log.report : undefined, draft.current?.failure?.layout);
  const key = useMemo(() => ++forms, [input?.files, work?.log.graph]);
  const [isOpen, setOpen] = useState(false);
  // Once a correction has worked, its form is new or gone, and the focus with it.
  const toggle = useRef<HTMLButtonElement>(null);
  const hadFocus = toggle.current?.closest("section")?.contains(document.activeElement);
  useLayoutEffect(() => void (hadFocus && document.activeElement === document.body && toggle.current?.focus()));
  const notes = work && <p class="tc-note">{inOwnWords(work.sentences.join(" "))}</p>;
  return (
    <section class="tc-card reading" aria-label="Reading">
      {work && (
        <div class="heading">
          <p>
            <strong dir="auto">{fitName(work.input.name)}</strong>: {counted(work.log.graph.size, "interaction")} among{" "}
            {counted(work.log.graph.order, "vertex", "vertices")}.{" "}
            {work.input.example && (
              <>
                <span class="badge">{work.input.example.origin}</span> {work.input.example.sentence}
              </>
            )}
          </p>
          <div class="buttons">
            {shelved && (
              <button type="button" onClick={desk.unshelve}>
                Back to <bdi>{fitName(shelved.input.name, 160)}</bdi>
              </button>
            )}
            <button ref={toggle} type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              Columns and options
            </button>
          </div>
        </div>
      )}
      {(isOpen || !work?.input.example || work.input.labels?.name !== work.input.example.roles?.file) && notes}
      {step && (step.failure ? <Fault desk={desk} step={step} /> : <Progress desk={desk} step={step} />)}
      {input !== undefined && input.files.length > 0 && (isOpen || draft.current !== null) && (
        <ReadingForm
          key={key}
          {...{ layout, options: input.options }}
          failure={draft.current?.failure}
          onOptions={(options) => desk.open({ ...input, options })}
        />
      )}
    </section>
  );
}

/** The last layout of some files that had columns. An option that is refused at once gives none, and must not hide them. */
function useKnownLayout(
  files: object | undefined,
  read: Layout | undefined,
  failed: Layout | undefined,
): Layout | undefined {
  const known = useRef<{ files?: object; read?: Layout; layout?: Layout }>({});
  if (known.current.files !== files || known.current.read !== read) known.current = { files, read, layout: read };
  const { layout } = known.current;
  if (
    failed &&
    (layout === undefined || (failed.columns.length > 0 && String(failed.columns) !== String(layout.columns)))
  ) {
    known.current.layout = failed;
  }
  return known.current.layout;
}

/** It floats, so that it is seen from any control, and moves nothing. */
function Progress({ desk, step: { kind, input, progress } }: { desk: Desk; step: Step }): JSX.Element {
  const doing =
    kind === "labels"
      ? "Adding the labels"
      : kind === "grain" || progress
        ? "Finding the stories"
        : `Reading ${fitName(input.name)}`;
  return (
    <div class="tc-card progress">
      <p role="status" class="busy">
        {doing}…{progress && progress.gap < 1 && ` The timeline is ${describeGap(progress.gap)}.`}
      </p>
      {progress && (
        <button type="button" onClick={desk.hurry}>
          Use the best so far
        </button>
      )}
      <button type="button" onClick={desk.cancel}>
        Cancel
      </button>
    </div>
  );
}

function Fault({ desk, step: { kind, input, failure } }: { desk: Desk; step: Step }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.focus(), [failure]);
  const subject = kind === "labels" ? input.labels : input;
  return (
    <div ref={box} class="error" role="alert" tabIndex={-1}>
      <div class="heading">
        <strong>
          <bdi>{fitName(subject?.name ?? "")}</bdi> could not be {kind === "read" ? "read" : "used"}.
          {desk.work && " Nothing has changed."}
        </strong>
        <button type="button" onClick={desk.cancel}>
          Dismiss
        </button>
      </div>
      <p>{inOwnWords(failure?.message ?? "")}</p>
      {failure?.row && (
        <p class="faulty">
          Line {failure.row.line}: <code dir="auto">{failure.row.text}</code>
        </p>
      )}
    </div>
  );
}
