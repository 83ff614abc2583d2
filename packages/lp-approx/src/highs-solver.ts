import { SolverError } from "@tc/model";
import type { CoveringProgram, LpSolver } from "./lp-solver.js";

interface HighsModel {
  readonly options: { set(values: Record<string, string | number | boolean>): unknown };
  run(): { readonly modelStatus: number };
  getSolution(): { readonly colValue: Float64Array; readonly rowDual: Float64Array };
  dispose(): void;
}

/** The part of a loaded `highs` package that the adapter uses. */
export interface LoadedHighs {
  createModel(data: HighsProgram): HighsModel;
}

const OPTIMAL = 7;
const OUT_OF_TIME = 13;

/** An LP solver for large programs, from an instance of the `highs` package (1.15 or later) that the caller loaded. */
export function highsSolver(highs: LoadedHighs): LpSolver {
  return (program, { integer, timeLimit }) => {
    const model = highs.createModel(describe(program, integer));
    try {
      // On large programs the interior-point method beats the simplex method, but it ignores integrality.
      model.options.set({ output_flag: false, mip_rel_gap: 0, solver: integer ? "choose" : "ipm" });
      if (timeLimit < Infinity) model.options.set({ time_limit: timeLimit });
      const { modelStatus } = model.run();
      if (modelStatus !== OPTIMAL) {
        const reason =
          modelStatus === OUT_OF_TIME ? " in time. Raise the time limit." : `: its status is ${modelStatus}.`;
        throw new SolverError(`highs did not solve a program of ${program.rows} rows${reason}`);
      }
      const { colValue, rowDual } = model.getSolution();
      return { values: colValue, duals: rowDual };
    } finally {
      model.dispose();
    }
  };
}

interface HighsProgram extends Record<"colCost" | "colLower" | "colUpper" | "rowLower" | "rowUpper", Float64Array> {
  numCols: number;
  numRows: number;
  matrix: {
    format: "csr";
    numRows: number;
    numCols: number;
    starts: Int32Array;
    indices: Int32Array;
    values: Float64Array;
  };
  integrality?: Int32Array;
}

function describe({ columns, rows, rowStarts, entries }: CoveringProgram, integer: boolean): HighsProgram {
  const filled = (length: number, value: number): Float64Array => new Float64Array(length).fill(value);
  const shape = { numCols: columns, numRows: rows };
  return {
    ...shape,
    colCost: filled(columns, 1),
    colLower: filled(columns, 0),
    colUpper: filled(columns, integer ? 1 : Infinity),
    rowLower: filled(rows, 1),
    rowUpper: filled(rows, Infinity),
    matrix: { ...shape, format: "csr", starts: rowStarts, indices: entries, values: filled(entries.length, 1) },
    ...(integer && { integrality: new Int32Array(columns).fill(1) }),
  };
}
