import { note } from "./terminal.js";

const INTERRUPTED = 130;
/** A launcher such as npm may pass on the signal that the terminal has already sent to us. */
const ECHO_MILLISECONDS = 1000;

/** From now on, Ctrl-C or a request to terminate aborts the signal, and a second one quits at once. */
export function abortOnInterrupt(controller = new AbortController()): AbortSignal {
  let firstAt: number | undefined;
  const interrupt = (): void => {
    firstAt ??= performance.now();
    controller.abort();
    if (performance.now() - firstAt < ECHO_MILLISECONDS) return;
    note(["tcover: interrupted twice, so the result is not written."]);
    process.exit(INTERRUPTED);
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}
