/** A failure whose message is meant for the user: it names the place and the cause. */
export class TcoverError extends Error {
  override name = "TcoverError";
}

/** A graph, file or timeline is malformed, ambiguous or past a limit. */
export class InputError extends TcoverError {
  override name = "InputError";
}

/** An option has a bad value, or asks an algorithm for something that it cannot do. */
export class OptionError extends TcoverError {
  override name = "OptionError";
}

/** An algorithm, or a solver that it relies on, could not finish. */
export class SolverError extends TcoverError {
  override name = "SolverError";
}

/** A value as a message shows it: text is quoted, shortened, and free of control characters. */
export function quote(value: unknown): string {
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 77)}...` : value).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
