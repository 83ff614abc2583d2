import type { VertexInfos } from "@tc/io";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Log } from "../reading/use-reading.js";
import { Job } from "../work/job.js";
import type { Format } from "../work/tasks.js";
import type { Run } from "./use-solver.js";

const FORMATS: readonly [format: Format, label: string, ending: string][] = [
  ["events", "Events (CSV)", "events.csv"],
  ["explained", "Interactions with their events (CSV)", "explained.csv"],
  ["svg", "Picture (SVG)", "timeline.svg"],
  ["html", "Offline page (HTML)", "timeline.html"],
  ["json", "Result (JSON)", "timeline.json"],
  ["csv", "Result (CSV)", "timeline.csv"],
  ["gexf", "For Gephi (GEXF)", "timeline.gexf"],
];

export function Downloads({ log, run, vertices }: { log: Log; run: Run; vertices: VertexInfos }): JSX.Element {
  const [failure, setFailure] = useState("");
  const [notes, setNotes] = useState<readonly string[]>([]);
  const { solution, history, certificate } = run;
  const stem = log.name.replace(/(\.\w{1,7})?(\.gz|\.zip)?$/i, "");

  const write = async (format: Format, name: string): Promise<void> => {
    const options = { ...log.clockOptions, title: log.name, history, vertices };
    const ending = await new Job("write", { graph: log.graph.toData(), solution, format, options }).ending;
    setFailure(ending !== undefined && "failure" in ending ? ending.failure.message : "");
    const written = ending !== undefined && "answer" in ending ? ending.answer : undefined;
    setNotes(written?.notes ?? []);
    if (written) save(written.file, name);
  };

  return (
    <section class="tc-card">
      <h2>Download</h2>
      <div class="buttons">
        {FORMATS.map(([format, label, ending]) => (
          <button key={format} type="button" onClick={() => write(format, `${stem}-${ending}`)}>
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
          : "A certificate comes with the solver's Solve, wherever one can bound the problem."}
      </p>
      {notes.length > 0 && (
        <p class="tc-note" role="status">
          {notes.join(" ")}
        </p>
      )}
      {failure && (
        <p class="error" role="alert">
          {failure}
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
