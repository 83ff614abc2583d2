import type { Layout, ReadOptions } from "@tc/io";
import { fitName } from "@tc/plot";
import type { JSX } from "preact";
import { Scroll } from "../parts.js";
import type { Failure } from "../work/messages.js";
import { columnsOf, FIELDS, type Field, fieldValue, optionsOf, POST, ROLES, type Role } from "./fields.js";
import { describeSuggestion } from "./own-words.js";

/** How many of the first columns are offered as the start of a ragged tail. */
const TAILS = 5;

interface Props {
  layout: Layout | undefined;
  /** As they were last tried, and why that failed. */
  options: ReadOptions;
  failure: Failure | undefined;
  onOptions: (options: ReadOptions) => void;
}

/** The first rows as they were split, the part that each column plays, and every other reading option. */
export function ReadingForm({ layout, options, failure, onOptions }: Props): JSX.Element {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onOptions(optionsOf(new FormData(event.target as HTMLFormElement), layout?.chosen));
  };
  const { members = [], columns = [] } = layout ?? {};
  const suggestions = failure?.layout?.suggestions ?? [];
  const choicesOf = ({ option, isColumn, choices }: Field): readonly string[] | undefined => {
    if (isColumn && columns.length > 0)
      return [...(option === "text" ? ["none"] : []), ...columns.map((name, i) => name || String(i + 1))];
    return option === "member" && members.length > 1 ? members : choices;
  };
  const isWanted = ({ option }: Field): boolean =>
    option === "text" ||
    option === failure?.option ||
    options[option] !== undefined ||
    (option === "member" && members.length > 1);
  const control = (field: Field): JSX.Element => (
    <OptionField
      key={field.option}
      field={{ ...field, choices: choicesOf(field) }}
      value={fieldValue(options, field)}
      isAtFault={field.option === failure?.option}
    />
  );
  const hasColumns = layout !== undefined && layout.columns.length > 0;
  return (
    <form onSubmit={submit}>
      {hasColumns && <Preview layout={layout} />}
      {suggestions.length > 0 && (
        <p class="own">
          {suggestions.map((suggestion) => (
            <button
              key={describeSuggestion(suggestion)}
              type="button"
              onClick={() => onOptions({ ...options, ...suggestion })}
            >
              Read with {describeSuggestion(suggestion)}
            </button>
          ))}
        </p>
      )}
      <div class="fields">
        {hasColumns &&
          (Object.keys(ROLES) as Role[]).map((role) => (
            <ColumnField key={`${role} ${columns}`} part={role} layout={layout} />
          ))}
        {FIELDS.filter(isWanted).map(control)}
      </div>
      <details>
        <summary>More options</summary>
        <div class="fields">{FIELDS.filter((field) => !isWanted(field)).map(control)}</div>
      </details>
      <button type="submit" class="primary">
        Read again
      </button>
    </form>
  );
}

function columnName(name: string, i: number): string {
  return name === "" ? `column ${i + 1}` : fitName(name);
}

function Preview({ layout: { columns, preview, chosen } }: { layout: Layout }): JSX.Element {
  const roles = Object.entries(columnsOf(chosen));
  const roleOf = (i: number): string | undefined =>
    roles.find(([, column]) => column.split(/[+-]/).includes(`${i + 1}`))?.[0];
  return (
    <Scroll label="First rows">
      <table class="preview">
        <thead>
          <tr>
            {columns.map((name, i) => (
              <th key={i} scope="col">
                <bdi>{columnName(name, i)}</bdi> {roleOf(i) && <span class="badge">{ROLES[roleOf(i) as Role]}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, i) => (
                <td key={i} dir="auto">
                  {cell && fitName(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

function ColumnField({ part, layout }: { part: Role; layout: Layout }): JSX.Element {
  const current = columnsOf(layout.chosen)[part];
  return (
    <label>
      {ROLES[part]}
      <select name={part}>
        <option value="">{part === "clock" || part === "end" ? "none" : "automatic"}</option>
        {part === "source" && (
          <option value={POST} selected={current === POST}>
            none: the targets meet in pairs
          </option>
        )}
        {current.includes("+") && (
          <option value={current} selected>
            columns {current}
          </option>
        )}
        {layout.columns.map((name, i) => (
          <option key={i} value={i + 1} selected={current === `${i + 1}`}>
            {columnName(name, i)}
          </option>
        ))}
        {part === "target" &&
          layout.columns.slice(0, TAILS).map((name, i) => (
            <option key={`${i}-`} value={`${i + 1}-`} selected={current === `${i + 1}-`}>
              {columnName(name, i)} and all after it
            </option>
          ))}
      </select>
    </label>
  );
}

function OptionField({ field, value, isAtFault }: { field: Field; value: string; isAtFault: boolean }): JSX.Element {
  const { option, label, choices, hint } = field;
  return (
    <label for={option}>
      {label}
      {choices === undefined ? (
        <input id={option} name={option} defaultValue={value} placeholder={`e.g. ${hint}`} aria-invalid={isAtFault} />
      ) : (
        <select id={option} name={option} aria-invalid={isAtFault}>
          <option value="">default</option>
          {choices.map((choice) => (
            <option key={choice} value={choice} selected={choice === value}>
              {choice}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}
