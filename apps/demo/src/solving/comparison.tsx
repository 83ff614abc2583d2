import type { Solution, TemporalGraph } from "@tc/model";
import { counted } from "@tc/model/algorithm";
import type { Presenter } from "@tc/plot";
import { algorithms } from "@tc/registry";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Scroll } from "../parts.js";
import { inOwnWords } from "../reading/own-words.js";
import type { Run } from "../work/tasks.js";
import { RunButton } from "./run-button.js";
import { type Settings, valueOfSolution } from "./settings.js";
import { useSolver } from "./use-solver.js";

/** Without a limit, the exact solver would hold the table up for good on a large input. */
function defaultSeconds({ size }: TemporalGraph): number {
  return size <= 1000 ? 2 : 5;
}

interface Props {
  graph: TemporalGraph;
  presenter: Presenter;
  /** Or why the form gives none. */
  settings: Settings | string;
  onShow: (run: Run) => void;
}

/** For each algorithm its run, or a sentence on why there is none. */
type Rows = Readonly<Record<string, Run | string>>;

/** Asks every algorithm that applies the same question, one after another so that their times compare. */
export function Comparison({ graph, presenter, settings, onShow }: Props): JSX.Element {
  const solver = useSolver(graph);
  const isStopped = useRef(false);
  const [rows, setRows] = useState<Rows>({});
  const [asked, setAsked] = useState<Settings>();
  const next =
    typeof settings === "string" ? undefined : { ...settings, timeLimit: settings.timeLimit ?? defaultSeconds(graph) };

  const compare = async (next: Settings): Promise<void> => {
    const put = (name: string, row: Run | string): void => setRows((known) => ({ ...known, [name]: row }));
    const refusals = new Map(algorithms.map((algorithm) => [algorithm.name, algorithm.refusal(graph, next)]));
    isStopped.current = false;
    setAsked(next);
    for (const [name, refusal] of refusals) put(name, refusal ?? "Waiting");
    for (const [name, refusal] of refusals) {
      if (refusal !== undefined) continue;
      put(name, isStopped.current ? "Not run" : "Running…");
      if (isStopped.current) continue;
      const run = await solver.solve({ ...next, algorithm: name }, false);
      isStopped.current ||= run === undefined;
      put(name, run ?? "Discarded");
    }
  };

  const submit = (event: Event): void => {
    event.preventDefault();
    if (solver.state === "idle") return void (next && compare(next));
    isStopped.current = true;
    solver.stop();
  };

  return (
    <form class="tc-card" aria-label="Compare" onSubmit={submit}>
      <div class="heading">
        <div>
          <h2>Compare the algorithms</h2>
          <p class="tc-note">Runs every one that applies{next && `, ${describeSettings(next)}`}.</p>
        </div>
        <RunButton label="Compare" state={solver.state} disabled={next === undefined} />
      </div>
      {asked && <Table rows={rows} asked={asked} presenter={presenter} onShow={onShow} />}
    </form>
  );
}

function describeSettings({ objective, intervalCost, intervalsPerVertex, timeLimit }: Settings): string {
  const price = intervalCost === "auto" ? "an automatic price" : `a price of ${intervalCost}`;
  const aim = objective === "max" ? "longest interval" : intervalCost ? `cost at ${price}` : "total active time";
  const limit = intervalsPerVertex ?? (intervalCost ? undefined : 1);
  const intervals = limit === undefined ? "any number of intervals" : counted(limit, "interval");
  return `for the least ${aim} with ${intervals} a vertex, and at most ${timeLimit} s each`;
}

function Table({
  rows,
  asked,
  presenter,
  onShow,
}: Pick<Props, "presenter" | "onShow"> & { rows: Rows; asked: Settings }): JSX.Element {
  const best = Math.min(
    ...Object.values(rows).map((row) => (typeof row === "string" ? Infinity : valueOfSolution(row.solution))),
  );
  const excess = (solution: Solution): string => {
    if (valueOfSolution(solution) === best) return solution.optimal ? "optimal" : "best";
    const percent = 100 * (valueOfSolution(solution) / best - 1);
    return best === 0 ? "above 0" : `+${percent.toLocaleString("en-US", { maximumSignificantDigits: 3 })}%`;
  };
  const cells = (name: string, run: Run): JSX.Element => (
    <>
      <td>{excess(run.solution)}</td>
      {asked.intervalCost && <td>{presenter.span(valueOfSolution(run.solution))}</td>}
      <td>{presenter.span(run.solution.span)}</td>
      <td>{presenter.span(run.solution.maxSpan)}</td>
      <td>{run.solution.lowerBound > 0 || run.solution.optimal ? presenter.span(run.solution.lowerBound) : "none"}</td>
      <td>{run.seconds.toFixed(2)} s</td>
      <td>
        <button type="button" aria-label={`Show ${name}`} onClick={() => onShow(run)}>
          Show
        </button>
      </td>
    </>
  );
  return (
    <Scroll label="Comparison">
      <table class="comparison">
        <caption class="tc-note">Results {describeSettings(asked)}.</caption>
        <thead>
          <tr>
            {[
              "Algorithm",
              "Against the best",
              ...(asked.intervalCost ? ["Cost"] : []),
              "Total active time",
              "Longest interval",
              "Lower bound",
              "Took",
              "Timeline",
            ].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(rows).map(([name, row]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {typeof row === "string" ? (
                <td colSpan={asked.intervalCost ? 7 : 6} class="remark">
                  {inOwnWords(row)}
                </td>
              ) : (
                cells(name, row)
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}
