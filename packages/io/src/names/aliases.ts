import { OptionError } from "@tc/model";
import { counted, quote } from "@tc/model/internal";
import { wordsOf } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import { asMention, folded } from "./extract-names.js";

/** Gives each spelling the name that it stands for, through any chain of them. */
export class Aliases {
  private readonly names = new Map<string, string>();
  /** Each spelling of the table, with the form that extraction gives it. */
  private readonly forms = new Map<string, string>();
  private readonly seen = new Set<string>();

  constructor(
    table: ReadonlyMap<string, string>,
    private readonly reading: Reading,
  ) {
    // Extracted names are in lower case and have their marks, which a table need not know.
    const kinds = wordsOf(reading.options.extract);
    const extracted = (name: string): string =>
      kinds.includes("mentions") && !name.startsWith("#") ? asMention(name) : folded(name);
    const next = new Map<string, string>();
    for (const [spelling, name] of table) {
      for (const form of kinds.length > 0 ? [String, extracted] : [String]) {
        const [from, to] = [form(spelling).normalize("NFC"), form(name)];
        if (from === to.normalize("NFC")) continue;
        next.set(from, to);
        this.forms.set(spelling.normalize("NFC"), from);
      }
    }
    for (const [spelling, first] of next) {
      let name = first;
      for (let steps = 0; next.has(name.normalize("NFC")); steps++) {
        if (steps > next.size) throw new OptionError(`--aliases leads from ${quote(name)} back to itself.`);
        name = next.get(name.normalize("NFC")) ?? name;
      }
      this.names.set(spelling, name);
    }
  }

  nameOf(spelling: string): string {
    const key = /[\u0080-\uffff]/.test(spelling) ? spelling.normalize("NFC") : spelling;
    const name = this.names.get(key);
    if (name !== undefined) this.seen.add(key);
    return name ?? spelling;
  }

  /** Says how many spellings the log had, and names some that it lacked. */
  finish(): void {
    const { seen, forms } = this;
    const lacking = [...forms].filter((both) => !both.some((form) => seen.has(form))).map(([spelling]) => spelling);
    const examples = `${lacking.slice(0, 3).map(quote).join(", ")}${lacking.length > 3 ? ", ..." : ""}`;
    const rest = lacking.length === 0 ? "" : ` The log lacks ${counted(lacking.length, "other")}: ${examples}.`;
    this.reading.note("aliases", `--aliases replaced ${counted(forms.size - lacking.length, "spelling")}.${rest}`);
  }
}
