import { worst } from "./measure.js";

/** A Markdown table that prints each row at once, then its targets and remarks. */
export class Report {
  private readonly targets: string[][] = [];
  private readonly remarks = new Set<string>();

  constructor(caption: string, header: readonly string[]) {
    console.log(`\n${caption}`);
    printHeader(header);
  }

  row(...cells: string[]): void {
    printRow(cells);
  }

  /** A target for the worst of some values, or for another statistic of them. Without values, it is left out. */
  atMost(
    what: string,
    values: readonly number[],
    limit: number,
    format: (value: number) => string,
    statistic = worst,
  ): void {
    if (values.length === 0) return;
    const value = statistic(values);
    this.targets.push([what, `at most ${format(limit)}`, format(value), value <= limit ? "yes" : "**no**"]);
  }

  /** A target for the least of some values. */
  atLeast(what: string, values: readonly number[], limit: number, format: (value: number) => string): void {
    if (values.length === 0) return;
    const value = Math.min(...values);
    this.targets.push([what, `at least ${format(limit)}`, format(value), value >= limit ? "yes" : "**no**"]);
  }

  /** A target that each case must meet. */
  all(what: string, cases: readonly boolean[]): void {
    if (cases.length === 0) return;
    const met = cases.filter(Boolean).length;
    this.targets.push([what, "all", `${met} of ${cases.length}`, met === cases.length ? "yes" : "**no**"]);
  }

  remark(text: string): void {
    this.remarks.add(text);
  }

  finish(): void {
    if (this.targets.length > 0) printHeader(["target", "asked", "measured", "met"]);
    for (const target of this.targets) printRow(target);
    if (this.remarks.size > 0) console.log();
    for (const remark of this.remarks) console.log(`- ${remark}`);
  }
}

function printHeader(header: readonly string[]): void {
  console.log();
  printRow(header);
  printRow(header.map((_, i) => (i === 0 ? "---" : "---:")));
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
}
