import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { EXAMPLES } from "./examples.js";
import icon from "./icon.svg";
import { exampleInput } from "./input.js";
import { ReadingPanel } from "./reading/reading-panel.js";
import { SourcePicker } from "./reading/source-picker.js";
import { useReading } from "./reading/use-reading.js";
import { Workbench } from "./workbench.js";

export function App(): JSX.Element {
  const [input, setInput] = useState(() => exampleInput(EXAMPLES[0]));
  const reading = useReading(input);
  const { example } = input;
  return (
    <main class="tc-page">
      <header>
        <h1>
          <img src={icon} alt="" /> tcover
        </h1>
        <p>What happened, when, and around whom? The events in a log of interactions.</p>
      </header>
      <SourcePicker current={example} onChoose={setInput} />
      {example && (
        <p class="sentence">
          <span class="badge">{example.origin}</span> {example.sentence}
        </p>
      )}
      <ReadingPanel input={input} reading={reading} onOptions={(options) => setInput({ ...input, options })} />
      {reading?.log && <Workbench key={reading.id} log={reading.log} example={example} />}
      <footer class="tc-note">
        Everything runs in this browser: your data is sent nowhere. tcover is under the MIT licence; this page also
        holds glpk.js, so as a whole it is under the GPL-3.0.
      </footer>
    </main>
  );
}
