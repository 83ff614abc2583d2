import type { EventList, EventOptions } from "@tc/events";
import type { Progress } from "@tc/model";
import type { PlottedResult } from "@tc/plot";
import type { Result } from "./algorithms/algorithm.js";
import type { Log } from "./log.js";
import type { DisplayOptions, LogOptions } from "./options.js";
import type { Teller } from "./teller.js";

/** What a file is written from. */
export interface Subject extends Log {
  readonly solution: PlottedResult & Pick<Result, "certificate">;
  readonly history: readonly Progress[];
  readonly teller: Teller;
  list(options: Pick<EventOptions, "top" | "order">): EventList;
}

export type Writer = (
  subject: Subject,
  options: DisplayOptions & Pick<LogOptions, "onNote">,
) => Iterable<string> | Promise<Iterable<string>>;
