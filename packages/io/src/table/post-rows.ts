import type { Intake } from "../collect/intake.js";
import { postExportOf } from "../exports/recognise.js";
import { rowsAsRecords } from "../exports/rows-as-records.js";
import type { RowScanner } from "./row-scanner.js";
import { isRemark } from "./sample.js";
import type { TableShape } from "./table-shape.js";

/** A reader for a table that is a known export of posts; undefined for any other. */
export function postRows(row: RowScanner, shape: TableShape, intake: Intake): { readRows(): void } | undefined {
  const { names, sample, firstDataLine, header } = shape;
  // A spreadsheet or a database may have made `User Id` or `USER_ID` of `user_id`.
  const keys = names.map((name) => (/^[A-Z]/.test(name) ? name.toLowerCase().replaceAll(" ", "_") : name));
  const { reading, collector } = intake;
  if (header === undefined || reading.options.columns !== undefined) return undefined;
  const show = rowsAsRecords<readonly string[] | RowScanner>(keys, (cells, column) =>
    "text" in cells ? cells.text(column) : (cells[column] ?? ""),
  );
  const known = postExportOf(sample, show);
  if (known === undefined) return undefined;
  const posts = intake.posts(known, { records: sample, show, namesOf: () => keys });

  const readRows = (): void => {
    while (row.next()) {
      if (row.line < firstDataLine) continue;
      // A sheet ends a row at its last cell, and nothing in it can have shifted.
      const isWhole = row.count === shape.width || row.count === names.length || reading.layout.storage !== undefined;
      const isHeader = row.text(0) === names[0] && row.text(1) === names[1];
      if (isHeader || (!isWhole && isRemark(row.rowText()))) reading.counts.otherLines++;
      else if (isWhole) posts.add(show(row), row.line);
      else if (row.cells().some((cell) => cell.trim() !== "")) {
        reading.records++;
        reading.counts.rows++;
        collector.reject(`the row has ${row.count} cells where the others have ${shape.width}`, row.line);
      }
      if (isHeader) reading.records++;
    }
  };
  return { readRows };
}
