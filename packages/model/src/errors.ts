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
