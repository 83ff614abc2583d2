import type { Format } from "@tc/analyze";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Input } from "../input.js";
import { inOwnWords } from "../reading/own-words.js";
import { Job } from "../work/job.js";
import type { Run } from "../work/tasks.js";

type Files = readonly (readonly [format: Format, label: string])[];

const TIMELINE_FILES: Files = [
  ["events.csv", "Events (CSV)"],
  ["explained.csv", "Interactions with their events (CSV)"],
  ["timeline.svg", "Timeline (SVG)"],
  ["result.json", "Result (JSON)"],
  ["result.csv", "Result (CSV)"],
  ["timeline.gexf", "For Gephi (GEXF)"],
];
export const STORY_FILES: Files = [
  ["stories.html", "Offline page (HTML)"],
  ["stories.svg", "Stories (SVG)"],
  ["stories.csv", "Stories (CSV)"],
  ["stories.json", "Stories (JSON)"],
  ["records.csv", "Records with their stories (CSV)"],
  ...TIMELINE_FILES,
];
export const SOLVER_FILES: Files = [["timeline.html", "Offline page (HTML)"], ...TIMELINE_FILES];

/** The files of one run, and its certificate. */
export function Downloads({
  title,
  files,
  input,
  run,
}: {
  title: string;
  files: Files;
  input: Input;
  run: Run;
}): JSX.Element {
  const [failure, setFailure] = useState("");
  const [notes, setNotes] = useState<readonly string[]>([]);
  const { certificate } = run;
  const stem = input.name.replace(/(\.\w{1,7})?(\.gz|\.zip)?$/i, "");

  const write = async (format: Format): Promise<void> => {
    setNotes(["Writing the file…"]);
    const ending = await new Job("write", { input, run, format }).ending;
    setFailure(ending !== undefined && "failure" in ending ? ending.failure.message : "");
    const written = ending !== undefined && "answer" in ending ? ending.answer : undefined;
    setNotes(written?.notes ?? []);
    if (written) save(written.file, `${stem}-${format.replace("result", "timeline")}`);
  };

  return (
    <section class="tc-card downloads">
      <h2>{title}</h2>
      <div class="buttons">
        {files.map(([format, label]) => (
          <button key={format} type="button" onClick={() => write(format)}>
            {label}
          </button>
        ))}
        <button
          type="button"
          disabled={!certificate}
          onClick={() => certificate && save(certificate, `${stem}-certificate.json`)}
        >
          Certificate
        </button>
      </div>
      <p class="tc-note">
        {certificate
          ? "The certificate proves a lower bound; tcover verify checks it."
          : "This run has no certificate. Solve gives one wherever the problem can be bounded."}
      </p>
      {notes.length > 0 && (
        <p class="tc-note" role="status">
          {inOwnWords(notes.join(" "))}
        </p>
      )}
      {failure && (
        <p class="error" role="alert">
          {inOwnWords(failure)}
        </p>
      )}
    </section>
  );
}

function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers open the address only after they have asked where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
