import type { Log as ReadLog } from "@tc/analyze";
import type { Layout } from "@tc/io";
import { TemporalGraph } from "@tc/model";
import { useEffect, useState } from "preact/hooks";
import type { Input } from "../input.js";
import { Job } from "../work/job.js";
import type { Failure } from "../work/messages.js";

/** An input that has been read. */
export interface Log extends ReadLog {
  readonly name: string;
  /** How it was read. */
  readonly sentences: readonly string[];
}

export interface Reading {
  /** Differs for every reading, so that nothing from the one before stays on the page. */
  readonly id: number;
  readonly input: Input;
  readonly layout?: Layout;
  readonly log?: Log;
  readonly failure?: Failure;
}

/** Reads an input in a worker; undefined until that ends. */
export function useReading(input: Input): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    const { name, content, options } = input;
    const job = new Job("read", { content, options: { ...options, name } });
    const finish = (outcome: Partial<Reading>): void =>
      setReading((last) => ({ id: (last?.id ?? 0) + 1, input, ...outcome }));
    job.ending.then((ending) => {
      if (ending === undefined) return;
      if ("failure" in ending) return finish({ failure: ending.failure, layout: ending.failure.layout });
      const { answer } = ending;
      finish({ layout: answer.report, log: { ...answer, name, graph: new TemporalGraph(answer.graph) } });
    });
    return () => job.cancel();
  }, [input]);
  return reading?.input === input ? reading : undefined;
}
