import type { Format } from "@tc/analyze";
import type { VertexInfos } from "@tc/io";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Log } from "../reading/use-reading.js";
import { Job } from "../work/job.js";
import type { Run } from "./use-solver.js";

const FORMATS: readonly [format: Format, label: string][] = [
  ["events.csv", "Events (CSV)"],
  ["explained.csv", "Interactions with their events (CSV)"],
  ["timeline.svg", "Picture (SVG)"],
  ["timeline.html", "Offline page (HTML)"],
  ["result.json", "Result (JSON)"],
  ["result.csv", "Result (CSV)"],
  ["timeline.gexf", "For Gephi (GEXF)"],
];

export function Downloads({ log, run, vertices }: { log: Log; run: Run; vertices: VertexInfos }): JSX.Element {
  const [failure, setFailure] = useState("");
  const [notes, setNotes] = useState<readonly string[]>([]);
  const { solution, history, certificate } = run;
  const stem = log.name.replace(/(\.\w{1,7})?(\.gz|\.zip)?$/i, "");

  const write = async (format: Format): Promise<void> => {
    const data = { ...log, graph: log.graph.toData(), vertices };
    const ending = await new Job("write", { log: data, solution, history, format }).ending;
    setFailure(ending !== undefined && "failure" in ending ? ending.failure.message : "");
    const written = ending !== undefined && "answer" in ending ? ending.answer : undefined;
    setNotes(written?.notes ?? []);
    if (written) save(written.file, `${stem}-${format.replace("result", "timeline")}`);
  };

  return (
    <section class="tc-card">
      <h2>Download</h2>
      <div class="buttons">
        {FORMATS.map(([format, label]) => (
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
