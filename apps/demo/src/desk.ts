import type { Log } from "@tc/analyze";
import { type Progress, TemporalGraph } from "@tc/model";
import { useRef, useState } from "preact/hooks";
import { filesInput, type Input } from "./input.js";
import { Job } from "./work/job.js";
import type { Ending, Failure, Request, TaskName } from "./work/messages.js";
import type { Told } from "./work/tasks.js";

/** All that is on the screen of one log. It is replaced whole, and only by a step that has succeeded. */
export interface Work extends Omit<Told, "log" | "labels"> {
  readonly input: Input;
  /** Its graph stays the same object until the files are read in another way. */
  readonly log: Log;
  /** How many times the first price has been doubled. */
  readonly grain: number;
}

/** A step that is under way, or has failed. */
export interface Step {
  readonly kind: "read" | "labels" | "grain";
  readonly input: Input;
  readonly grain: number;
  readonly progress?: Progress;
  readonly failure?: Failure;
}

export interface Desk {
  readonly work?: Work;
  readonly step?: Step;
  /** The user's own log that the last one replaced. */
  readonly shelved?: Work;
  /** Reads a log, at an automatic price unless one is given. */
  open(input: Input, price?: string): void;
  /** Opens files as a log, unless they are a table of the open log's vertices. */
  take(files: Promise<File[]> | File[]): void;
  label(labels: File): void;
  regrain(grain: number): void;
  /** Ends the solver's search with its best so far. */
  hurry(): void;
  /** Ends the step, or dismisses its failure. */
  cancel(): void;
  unshelve(): void;
}

/** Takes one step at a time. One that fails, is cancelled or is overtaken by the next changes nothing. */
export function useDesk(): Desk {
  const [{ work, shelved }, setWorks] = useState<Pick<Desk, "work" | "shelved">>({});
  const [step, setStep] = useState<Step>();
  const job = useRef<Pick<Job<TaskName>, "stop" | "cancel">>(null);

  async function attempt<Name extends TaskName>(
    next: Step,
    name: Name,
    request: Request<Name>,
  ): Promise<Ending<Name> | undefined> {
    job.current?.cancel();
    setStep(next);
    const own: Job<Name> = new Job(name, request, (progress) => job.current === own && setStep({ ...next, progress }));
    job.current = own;
    const ending = await own.ending;
    if (job.current !== own) return undefined;
    job.current = null;
    setStep(ending && "failure" in ending ? { ...next, failure: ending.failure } : undefined);
    return ending;
  }
  const show = (next: Work): void =>
    setWorks((last) => {
      const isOther = last.work !== undefined && last.work.input.files !== next.input.files && !last.work.input.example;
      return { work: next, shelved: isOther ? last.work : last.shelved === next ? undefined : last.shelved };
    });
  const tell = async (next: Step, request: Omit<Request<"tell">, "input">): Promise<void> => {
    const ending = await attempt(next, "tell", { input: next.input, ...request });
    if (ending === undefined || "failure" in ending) return;
    const { log, labels, ...told } = ending.answer;
    const graph = next.kind === "read" || work === undefined ? new TemporalGraph(log.graph) : work.log.graph;
    show({ ...told, input: { ...next.input, labels }, log: { ...log, graph }, grain: next.grain });
  };

  const open: Desk["open"] = (input, price) => tell({ kind: "read", input, grain: 0 }, { price });
  const label: Desk["label"] = (labels) =>
    work && tell({ kind: "labels", input: { ...work.input, labels }, grain: work.grain }, { run: work.run });
  const cancel = (): void => {
    job.current?.cancel();
    job.current = null;
    setStep(undefined);
  };
  return {
    ...{ work, step, shelved, open, label, cancel },
    async take(given): Promise<void> {
      const files = await Promise.resolve(given).catch(() => []);
      const next: Step = {
        kind: "read",
        input: files.length > 0 ? filesInput(files) : { name: "The folder", files, options: {} },
        grain: 0,
      };
      if (files.length === 0)
        return setStep({ ...next, failure: { message: "It has no files, or the browser may not read them." } });
      if (work === undefined || files.length > 1) return open(next.input);
      const ending = await attempt(next, "isLabels", { file: files[0], keys: work.log.graph.keys });
      if (ending !== undefined && "answer" in ending) return ending.answer ? label(files[0]) : open(next.input);
    },
    regrain(grain): void {
      if (work === undefined || grain === work.grain) cancel();
      else
        tell(
          { kind: "grain", input: work.input, grain },
          { price: (work.run.solution.intervalCost ?? 0) * 2 ** (grain - work.grain) },
        );
    },
    hurry: () => job.current?.stop(),
    unshelve(): void {
      cancel();
      if (shelved !== undefined) show(shelved);
    },
  };
}
