import { TcoverError } from "@tc/model";
import { number } from "./format.js";
import { mean, median, worst } from "./measure.js";
import { Report } from "./report.js";

const STATISTICS = { mean, median, worst };
type Statistic = keyof typeof STATISTICS;

/** The most that each statistic of a column may be. */
export type Limits = Partial<Record<Statistic, number>>;

export interface Column<Row> {
  title: string;
  /** Undefined leaves the cell empty, and the row out of the column's statistics and targets. */
  of(row: Row): number | string | undefined;
  format?: (value: number) => string;
  /** Rows to add below the table. */
  summary?: readonly Statistic[];
  atMost?: Limits;
  /** The least that any row may have. */
  atLeast?: number;
}

export interface Table<Case, Row> {
  caption: string;
  /** The title of the first column, which names the cases. */
  subject: string;
  cases: readonly Case[];
  /** Gives a case's rows, or none where it does not apply. */
  measure(each: Case): Promise<Row | Row[]>;
  columns: readonly Column<Row>[];
  /** What must hold in each row. Undefined leaves a row out. */
  checks?: Record<string, (row: Row) => boolean | undefined>;
  remarks?(row: Row, each: Case): readonly string[];
}

/** Measures each case, prints its rows at once, and then judges the targets. A case that fails does not end the table. */
export async function table<Case extends { name: string }, Row extends object>(spec: Table<Case, Row>): Promise<void> {
  const { caption, subject, cases, columns, checks = {} } = spec;
  const report = new Report(caption, [subject, ...columns.map(({ title }) => title)]);
  const rows: Row[] = [];
  const successes: boolean[] = [];
  for (const each of cases) {
    try {
      for (const row of [await spec.measure(each)].flat() as Row[]) {
        report.row(each.name, ...columns.map((column) => cell(column, column.of(row))));
        for (const remark of spec.remarks?.(row, each) ?? []) report.remark(`${each.name}: ${remark}`);
        rows.push(row);
      }
      successes.push(true);
    } catch (error) {
      if (!(error instanceof TcoverError)) throw error;
      report.row(`${each.name}: **failed**`, ...columns.map(() => ""));
      report.remark(`${each.name}: ${error.message}`);
      successes.push(false);
      process.exitCode = 1;
    }
  }

  const values = columns.map((column) => rows.map(column.of).filter((value) => typeof value === "number"));
  for (const [name, statistic] of Object.entries(STATISTICS)) {
    const cells = columns.map((column, i) =>
      column.summary?.includes(name as Statistic) && values[i].length > 0 ? cell(column, statistic(values[i])) : "",
    );
    if (cells.some(Boolean)) report.row(`**${name}**`, ...cells);
  }
  for (const [i, column] of columns.entries()) judge(report, column, values[i]);
  for (const [what, holds] of Object.entries(checks)) {
    const verdicts = rows.map(holds).filter((verdict) => verdict !== undefined);
    report.all(what, verdicts);
  }
  if (successes.includes(false)) report.all("the run gives a result", successes);
  report.finish();
}

function cell<Row>({ format = number }: Column<Row>, value: number | string | undefined): string {
  return typeof value === "number" ? format(value) : (value ?? "");
}

function judge<Row>(report: Report, column: Column<Row>, values: readonly number[]): void {
  const { title, format = number, atMost, atLeast } = column;
  for (const [name, statistic] of Object.entries(STATISTICS)) {
    const limit = atMost?.[name as Statistic];
    if (limit !== undefined) report.atMost(`${title}, ${name}`, values, limit, format, statistic);
  }
  if (atLeast !== undefined) report.atLeast(`${title}, worst`, values, atLeast, format);
}
