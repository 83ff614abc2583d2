import type { Member } from "../bytes/archive.js";
import type { ByteStream } from "../bytes/byte-stream.js";
import type { Intake } from "../collect/intake.js";
import { type Input, type Opening, openText } from "../open/open-text.js";
import { type Format, sniffFormat } from "../open/sniff-format.js";
import { Reading } from "../reading/reading.js";
import { readTable } from "../table/read-table.js";
import { isVertexFile } from "../vertices/read-vertex-table.js";
import { chooseFiles } from "./choose-files.js";

/** Most logs are tables, which need wait for no other reader to load. */
const READERS: Readonly<Record<Format, (stream: ByteStream, intake: Intake) => Promise<void>>> = {
  table: readTable,
  json: async (stream, intake) => (await import("../records/read-json.js")).readJson(stream, intake),
  networkx: async (stream, intake) => (await import("../records/read-networkx.js")).readNetworkx(stream, intake),
  xml: async (stream, intake) => (await import("../records/read-xml.js")).readXml(stream, intake),
  mail: async (stream, intake) => (await import("../records/read-mail.js")).readMail(stream, intake),
  git: async (stream, intake) => (await import("../records/read-git-log.js")).readGitLog(stream, intake),
};

/** Hands over the rows of all the files of a log. Returns the table of nodes that lay beside them. */
export async function readRows(input: Input, intake: Intake): Promise<Member | undefined> {
  const { reading } = intake;
  let vertexFiles: Member[] = [];
  const opening: Opening<void> = {
    readParquet: async (file) => (await import("../parquet/read-parquet.js")).readParquet(file, intake),
    async choose(archive): Promise<readonly Member[]> {
      const { log, cast } = await chooseFiles(archive, reading, readRows);
      vertexFiles = archive.members.filter((file) => isVertexFile(file) && !file.isHidden && !log.includes(file));
      for (const file of cast) {
        const { readCast } = await import("../records/read-json.js");
        const own = new Reading({ name: reading.layout.name, signal: reading.options.signal });
        intake.cast.push(await openText(file, own, (stream) => readCast(stream, own)));
      }
      return log;
    },
  };
  await openText(
    input,
    reading,
    async (stream) => READERS[await sniffFormat(stream, reading)](stream, intake),
    opening,
  );
  return vertexFiles.length === 1 ? vertexFiles[0] : undefined;
}
