import { quote } from "@tc/model/internal";
import type { Member } from "../bytes/archive.js";
import type { XmlAttributes } from "../bytes/xml-handler.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { type CellFormat, cellFormat } from "./cell-format.js";
import { RichText, readPart } from "./read-part.js";
import { type Book, sheetText } from "./sheet-text.js";

/** What a string costs beside its characters, so that the limit also bounds their number. */
const STRING_OVERHEAD = 16;
const BASE = "file:///xl/";

/** The worksheets among the files of an xlsx, in the order of their tabs. */
export async function sheetsOf(files: readonly Member[], reading: Reading): Promise<Member[]> {
  const byPath = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  const partAt = (target = ""): Member | undefined => {
    // A target is an address relative to the workbook's own.
    const path = URL.canParse(target, BASE) ? new URL(target, BASE).pathname.slice(1) : "";
    return [target, path, path.replaceAll("%20", " ")].map((each) => byPath.get(each.toLowerCase())).findLast(Boolean);
  };
  const own = files.find(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name))?.name.slice("xl/".length);
  const elements = async (path: string, ...names: string[]): Promise<XmlAttributes[][]> => {
    const found = names.map((): XmlAttributes[] => []);
    const open = (name: string, attributes: XmlAttributes): void => {
      reading.limitCount(found[names.indexOf(name)]?.push(attributes) ?? 0, LIMITS.members, "sheets");
    };
    await readPart(partAt(path), { open }, reading);
    return found;
  };
  const [links] = await elements(`_rels/${own}.rels`, "Relationship");
  const [sheets, properties] = await elements(`${own}`, "sheet", "workbookPr");
  const linked = (type: string): Member | undefined => {
    const target = links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target;
    const part = partAt(target ?? `${type}.xml`);
    // Without the styles, dates would be bare counts of days.
    if (target === undefined || part !== undefined || type !== "styles") return part;
    throw reading.error(`the workbook is damaged: it lacks its ${type}, ${quote(target)}.`);
  };
  const book: Book = {
    strings: await stringsOf(linked("sharedStrings"), reading),
    formats: await formatsOf(linked("styles"), reading),
    countsFrom1904: properties.some(({ date1904 }) => date1904 === "1" || date1904 === "true"),
  };

  const linksById = new Map(links.map((link) => [link.Id, link]));
  return sheets.flatMap(({ name = "", state = "visible", ...others }) => {
    const link = linksById.get(Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1]);
    if (link?.Type?.endsWith("/chartsheet")) return [];
    const part = partAt(link?.Target);
    if (part === undefined) throw reading.error(`the workbook is damaged: it lacks its sheet ${quote(name)}.`);
    return { name, isSheet: true, isHidden: state !== "visible", open: (by: Reading) => sheetText(part, book, by) };
  });
}

async function stringsOf(part: Member | undefined, reading: Reading): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  let size = 0;
  const close = (name: string, text: string): void => {
    rich.close(name, text);
    size += name === "si" ? STRING_OVERHEAD : text.length;
    reading.limitBytes(size, LIMITS.nameCharacters, "the workbook's texts take more");
    if (name === "si") strings.push(rich.take());
  };
  await readPart(part, { open: (name) => rich.open(name), close }, reading);
  return strings;
}

/** The number format of each style of cell. */
async function formatsOf(part: Member | undefined, reading: Reading): Promise<CellFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: CellFormat[] = [];
  let isInCellStyles = false;
  const open = (name: string, { numFmtId, formatCode }: XmlAttributes): void => {
    if (name === "cellXfs") isInCellStyles = true;
    else if (name === "numFmt") codes.set(numFmtId, formatCode);
    else if (name === "xf" && isInCellStyles) formats.push(cellFormat(Number(numFmtId), codes.get(numFmtId)));
    reading.limitCount(formats.length + codes.size, LIMITS.members, "styles");
  };
  const close = (name: string): void => {
    if (name === "cellXfs") isInCellStyles = false;
  };
  await readPart(part, { open, close }, reading);
  return formats;
}
