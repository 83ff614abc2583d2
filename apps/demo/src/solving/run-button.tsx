import type { JSX } from "preact";
import type { Solver } from "./use-solver.js";

interface Props {
  label: string;
  state: Solver["state"];
  disabled?: boolean;
}

/** Submits its form. It is one button for starting and stopping, so that the keyboard's focus stays on it. */
export function RunButton({ label, state, disabled }: Props): JSX.Element {
  return (
    <button
      type="submit"
      class={state === "idle" ? "primary" : "stop"}
      disabled={state === "idle" && disabled}
      formNoValidate={state !== "idle"}
    >
      {{ idle: label, running: "Stop", stopping: "Discard" }[state]}
    </button>
  );
}
