import type { Fields } from "../bytes/parse-json.js";
import { previewOf } from "../columns/choose-columns.js";
import type { PostExport } from "../exports/declaration.js";
import { rowExportOf } from "../exports/recognise.js";
import type { Reading } from "../reading/reading.js";
import type { Collector } from "./collector.js";
import type { Meetings } from "./meetings.js";
import { pairReader } from "./people.js";
import { planRows, type RowSample, startsIn } from "./plan-rows.js";
import { PostReader, type PostSample } from "./post-reader.js";

/** The one way in for every format. The first file settles how a log is read, and the others follow it. */
export class Intake {
  /** The records of the files that name an export's people. */
  readonly cast: Fields[] = [];
  private readonly tables: { readonly names: readonly string[]; readonly meetings: Meetings }[] = [];
  private readonly postReaders = new Map<PostExport, PostReader>();

  constructor(
    readonly reading: Reading,
    readonly collector: Collector,
  ) {}

  /** How to read a file of rows that begins with this sample. */
  rows(sample: RowSample): Meetings {
    const { reading, tables } = this;
    const { names, rows } = sample;
    const known = rowExportOf(names, rows);
    Object.assign(reading.layout, {
      columns: [...names],
      preview: previewOf(rows),
      ...(known && { export: known.name, noun: known.noun }),
    });
    reading.onLayout?.(known);
    const last = tables.at(-1);
    if (last?.names.length === names.length && last.names.every((name, i) => name === names[i])) {
      this.collector.prime(startsIn(rows, last.meetings.columns));
      return last.meetings;
    }
    const meetings = planRows(
      { ...sample, known },
      reading,
      this.collector,
      last && { ...last, columns: last.meetings.columns },
    );
    if (rows.length > 0) tables.push({ names, meetings });
    return meetings;
  }

  /** How to read a file of an export's posts that begins with this sample. */
  posts<Row>(known: PostExport, sample: PostSample<Row>): PostReader {
    const { reading, postReaders } = this;
    Object.assign(reading.layout, { export: known.name, noun: known.noun });
    reading.onLayout?.(known);
    let reader = postReaders.get(known);
    if (reader === undefined) {
      reader = new PostReader(known, reading, this.collector);
      postReaders.set(known, reader);
      reading.layout.network = known.network;
      this.cast.forEach(pairReader(known.cast?.people, reader.people.link));
      if (known.cast?.needed && this.cast.length === 0 && !/hashtags|words/.test(String(reading.options.extract))) {
        const fix = "Pass the export's whole folder or archive, or both files.";
        throw reading.error(
          `this is part of ${known.name}, whose author is named only in ${known.cast.needed}. ${fix}`,
        );
      }
      reader.prime(sample);
    }
    reader.list++;
    return reader;
  }

  /** The reader of an earlier file, if the name of the one at hand shows that it goes on with that export. */
  get continuedPosts(): PostReader | undefined {
    return [...this.postReaders.values()].find(({ known }) => known.files?.test(this.reading.layout.member ?? ""));
  }

  /** Comes after the last file. */
  finish(): void {
    for (const { meetings } of this.tables) meetings.finish();
    for (const reader of this.postReaders.values()) reader.finish();
  }
}
