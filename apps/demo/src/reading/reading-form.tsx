import { flagsOf, type Layout, type ReadOptions } from "@tc/io";
import { fitName } from "@tc/plot";
import type { JSX } from "preact";
import { columnsOf, FIELDS, type Field, fieldValue, flagOf, optionsOf, POST, ROLES, type Role } from "./fields.js";
import type { Reading } from "./use-reading.js";

/** How many of the first columns are offered as the start of a ragged tail. */
const TAILS = 5;

interface Props {
  reading: Reading;
  onOptions: (options: ReadOptions) => void;
}

/** The first rows as they were split, the part that each column plays, and every other reading option. */
export function ReadingForm({ reading: { layout, failure, input }, onOptions }: Props): JSX.Element {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onOptions(optionsOf(new FormData(event.target as HTMLFormElement), layout?.chosen));
  };
  const { members = [], suggestions = [] } = layout ?? {};
  const isWanted = ({ option }: Field): boolean =>
    option === failure?.option || input.options[option] !== undefined || (option === "member" && members.length > 1);
  const control = (field: Field): JSX.Element => (
    <OptionField
      key={field.option}
      field={field.option === "member" && members.length > 1 ? { ...field, choices: members } : field}
      value={fieldValue(input.options, field)}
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
              key={flagsOf(suggestion)}
              type="button"
              onClick={() => onOptions({ ...input.options, ...suggestion })}
            >
              Read with <code>{flagsOf(suggestion)}</code>
            </button>
          ))}
        </p>
      )}
      <div class="fields">
        {hasColumns &&
          (Object.keys(ROLES) as Role[]).map((role) => <ColumnField key={role} part={role} layout={layout} />)}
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
    <div class="scroll">
      <table class="preview" aria-label="First rows">
        <thead>
          <tr>
            {columns.map((name, i) => (
              <th key={i} scope="col">
                {columnName(name, i)} {roleOf(i) && <span class="badge">{ROLES[roleOf(i) as Role]}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, i) => (
                <td key={i}>{cell && fitName(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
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
      <span>
        {label} <code>{flagOf(option)}</code>
      </span>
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
