import type { VertexInfos } from "@tc/io";
import { useEffect, useState } from "preact/hooks";
import type { Log } from "../reading/use-reading.js";
import { Job } from "../work/job.js";

export interface Labels {
  readonly vertices: VertexInfos;
  /** What did not match, or why the table could not be read. */
  readonly notes: readonly string[];
}

/** The labels and groups that a log holds, under those of a table, which is read in a worker. */
export function useLabels({ graph, vertices }: Log, table: File | undefined): Labels {
  const [labels, setLabels] = useState<Labels>({ vertices, notes: [] });
  useEffect(() => {
    if (table === undefined) return;
    const job = new Job("label", { table, keys: graph.keys, vertices });
    job.ending.then((ending) => {
      if (ending !== undefined)
        setLabels("answer" in ending ? ending.answer : { vertices, notes: [ending.failure.message] });
    });
    return () => job.cancel();
  }, [table]);
  return labels;
}
