import { spellTime } from "@tc/model";
import { timeOfKind } from "@tc/model/internal";
import { addressParser, decodeWords } from "postal-mime";
import type { ByteStream } from "../bytes/byte-stream.js";
import { decodeCell } from "../bytes/decode-cell.js";
import { forEachLineOfBytes } from "../bytes/lines.js";
import type { Intake } from "../collect/intake.js";
import { MAIL } from "../exports/messages.js";
import { LIMITS } from "../reading/limits.js";
import { RecordReader } from "./record-reader.js";

/** The line that begins a mail: a sender and a date, or Thunderbird's bare dash. A body may have other lines with `From `. */
const ENVELOPE = /^From (?:\S.*? +(\w{3} \w{3} +\d\d? (?:\d\d?:\d\d.*\d{4}|\d{4} \d\d?:\d\d).*)|- ?)?$/;
/** The archives of mailing lists spell an address as `ada at example.org (Ada)`, and R's garble the word between. */
const DISGUISED = /^\s*(\S+) (?:at|@\S+(?: \S+)?) (\S+) \((.*)\)\s*$/;
const WANTED = /^(from|to|cc|bcc|date|subject|message-id|in-reply-to)[ \t]*:/i;
const LETTER_F = 70;

/** Reads the headers of an mbox, or of one mail, as records. Bodies are passed over. */
export async function readMail(stream: ByteStream, intake: Intake): Promise<void> {
  const { reading, collector } = intake;
  const records = new RecordReader(intake, MAIL);
  /** Undefined within a body. */
  let headers: Map<string, string> | undefined = new Map();
  let [name, delivered, firstLine] = ["", "", 1];

  const addresses = (header = ""): string[] => {
    const [, local, domain, label] = DISGUISED.exec(header) ?? [];
    const parties = local
      ? [{ address: `${local}@${domain}`, name: decodeWords(label) }]
      : addressParser(header, { flatten: true });
    return parties.flatMap((party) => {
      const address = party.address?.toLowerCase() || party.name;
      if (party.name !== "") collector.names.describe(address, [["label", party.name]]);
      return /^$|^undisclosed.recipients/i.test(address) ? [] : address;
    });
  };
  /** In ISO 8601 where it can be read, which is then quick to read again. */
  const dateOf = (header = ""): string => {
    const date = header.replace(/\([^()]*\)/g, "").trim();
    const time = collector.times.dates.read(date);
    // Old programs wrote the year 2002 as 102.
    if (time !== undefined && "digits" in time && time.digits > 0n) return String(spellTime(timeOfKind(time, "date")));
    if (delivered === "") return date;
    reading.note("no date", `A mail with no readable Date, as on line ${firstLine}, has the time of its delivery.`);
    return delivered;
  };
  const endHeaders = (): void => {
    const found = Object.fromEntries(headers ?? []);
    headers = undefined;
    if (Object.keys(found).length === 0) return;
    const idIn = (header = ""): string => /<[^<>]+>/.exec(header)?.[0] ?? "";
    const mail = {
      from: addresses(found.from),
      to: addresses(found.to),
      cc: addresses(found.cc),
      bcc: addresses(found.bcc),
      date: dateOf(found.date),
      subject: decodeWords(found.subject?.trim() ?? ""),
      "message-id": idIn(found["message-id"]),
      // Those archives keep no recipients, and only there does the parent stand in for them.
      "in-reply-to": (found.to ?? found.cc ?? found.bcc) === undefined ? idIn(found["in-reply-to"]) : "",
    };
    records.add(mail, firstLine);
  };

  await forEachLineOfBytes(stream, reading, (bytes, start, end, line) => {
    if (headers === undefined && bytes[start] !== LETTER_F) return;
    const text = decodeCell(bytes, start, end);
    const envelope = ENVELOPE.exec(text.slice(0, 1000));
    if (envelope !== null) {
      endHeaders();
      [headers, name, delivered, firstLine] = [new Map(), "", envelope[1] ?? "", line];
    } else if (text === "" && headers?.size !== 0) endHeaders();
    else if (headers !== undefined) {
      const isFolded = /^[ \t]/.test(text);
      if (!isFolded) name = WANTED.exec(text)?.[1].toLowerCase() ?? "";
      // Some programs write a line of To or Cc for each recipient.
      if (!isFolded && headers.has(name) && !/^(?:to|b?cc)$/.test(name)) name = "";
      if (name === "") return;
      const before = headers.has(name) ? `${headers.get(name)}${isFolded ? "" : ","}` : "";
      headers.set(name, before + (isFolded ? text : text.slice(text.indexOf(":") + 1)));
      reading.limitBytes(before.length, LIMITS.rowBytes, "a header is longer", line);
    }
  });
  endHeaders();
  records.settle();
}
