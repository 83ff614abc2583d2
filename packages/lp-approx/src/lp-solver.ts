/**
 * Minimise the sum of the variables, none of them negative, so that those in each row add up to at least 1.
 * No optimum has a variable above 1, so a solver needs no upper bounds.
 */
export interface CoveringProgram {
  readonly columns: number;
  readonly rows: number;
  /** Row `i` holds the variables listed in `entries` from `rowStarts[i]` up to, but without, `rowStarts[i + 1]`. */
  readonly rowStarts: Int32Array;
  readonly entries: Int32Array;
}

export interface LpRequest {
  /** Whether the variables must be 0 or 1. */
  readonly integer: boolean;
  /** In seconds; Infinity where there is none. */
  readonly timeLimit: number;
}

/** An optimal solution. */
export interface LpAnswer {
  readonly values: ArrayLike<number>;
  /** The dual value of each row, from which the lower bound is proven. Not read for an integer program. */
  readonly duals: ArrayLike<number>;
}

/** Solves the program of one connected component to optimality, or throws. */
export type LpSolver = (program: CoveringProgram, request: LpRequest) => LpAnswer | Promise<LpAnswer>;
