import type { Decimal } from "@tc/model/internal";
import type { ReadOptions } from "../reading/options.js";

/** A text that is no time. `fault` continues a sentence that begins with the text. */
export interface Fault {
  readonly fault: string;
  readonly fix?: string;
}

/** A text with two readings, which a later row may decide between. If none does, `option` must. */
export interface Doubt {
  readonly doubt: string;
  readonly option: keyof ReadOptions;
}

export type TimeOutcome = Decimal | Fault | Doubt;
