import type { ReadOptions } from "@tc/io";
import { counted } from "@tc/model/algorithm";
import { fitName } from "@tc/plot";
import type { JSX } from "preact";
import type { Input } from "../input.js";
import { ReadingForm } from "./reading-form.js";
import type { Reading } from "./use-reading.js";

interface Props {
  input: Input;
  reading: Reading | undefined;
  onOptions: (options: ReadOptions) => void;
}

/** How the input was read, or why it was not, with the means to correct either. */
export function ReadingPanel({ input, reading, onOptions }: Props): JSX.Element {
  const name = fitName(input.name);
  if (reading === undefined)
    return (
      <p class="tc-card reading busy" role="status">
        Reading {name}…
      </p>
    );
  const { log, failure } = reading;
  const form = <ReadingForm reading={reading} onOptions={onOptions} />;
  if (log === undefined) {
    return (
      <section class="tc-card">
        <h2>{name} could not be read</h2>
        <p class="error" role="alert">
          {failure?.message}
        </p>
        {form}
      </section>
    );
  }
  return (
    <section class="tc-card reading">
      <details>
        <summary>
          <strong>{name}</strong>: {counted(log.graph.size, "interaction")} among{" "}
          {counted(log.graph.order, "vertex", "vertices")}.{" "}
          <span class="link">{input.example ? "See how it was read" : "Correct the columns"}</span>
        </summary>
        {input.example && <p class="tc-note">{log.sentences.join(" ")}</p>}
        {form}
      </details>
      {!input.example && <p class="tc-note">{log.sentences.join(" ")}</p>}
    </section>
  );
}
