// Plain data as bytes that deflate well: JSON, and then each of its typed arrays as a column of small whole numbers.

const KINDS = { Int32Array, Float64Array, Uint8Array };
/** Past this, a doubled difference would not be exact. */
const LARGEST = 2 ** 50;

type Column = Int32Array | Float64Array | Uint8Array;

/** What stands for a column in the JSON. */
interface Stub {
  readonly column: keyof typeof KINDS;
  readonly length: number;
  readonly at: number;
  readonly coding: "values" | "differences" | "doubles";
}

export function pack(data: unknown): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = [];
  let at = 0;
  const json = JSON.stringify(data, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const values = value as Column;
    const coding = codingOf(values);
    const bytes = coding === "doubles" ? new Uint8Array(Float64Array.from(values).buffer) : varints(values, coding);
    const stub: Stub = { column: values[Symbol.toStringTag], length: values.length, at, coding };
    parts.push(bytes);
    at += bytes.length;
    return stub;
  });
  // JSON has no line end of its own.
  const head = new TextEncoder().encode(`${json}\n`);
  const packed = new Uint8Array(head.length + at);
  at = 0;
  for (const part of [head, ...parts]) {
    packed.set(part, at);
    at += part.length;
  }
  return packed;
}

export function unpack<Data>(packed: Uint8Array): Data {
  const end = packed.indexOf(10);
  const body = packed.subarray(end + 1);
  // A reviver would be called for every name and word. Columns stand only in objects, never in lists.
  const revive = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    if ("column" in value) return columnOf(value as Stub, body);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, revive(inner)]));
  };
  return revive(JSON.parse(new TextDecoder().decode(packed.subarray(0, end)))) as Data;
}

/** Whichever takes fewer bits. */
function codingOf(values: Column): Stub["coding"] {
  const bits = (value: number): number => 32 - Math.clz32(Math.min(Math.abs(value), 2 ** 31));
  let saved = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isInteger(values[i]) || Math.abs(values[i]) > LARGEST) return "doubles";
    if (i > 0) saved += bits(values[i]) - bits(values[i] - values[i - 1]);
  }
  return saved > values.length ? "differences" : "values";
}

/** Seven bits to a byte, with the sign in the lowest bit. */
function varints(values: Column, coding: Stub["coding"]): Uint8Array {
  const bytes = new Uint8Array(8 * values.length);
  let at = 0;
  for (let i = 0; i < values.length; i++) {
    const value = coding === "differences" && i > 0 ? values[i] - values[i - 1] : values[i];
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[at++] = 128 + (rest % 128);
    bytes[at++] = rest;
  }
  return bytes.slice(0, at);
}

function columnOf({ column, length, at, coding }: Stub, bytes: Uint8Array): Column {
  if (coding === "doubles") return new Float64Array(new Uint8Array(bytes.subarray(at, at + 8 * length)).buffer);
  // One kind of array keeps the loop quick.
  const values = new Float64Array(length);
  const isDifference = coding === "differences";
  for (let i = 0, previous = 0; i < length; i++) {
    const first = bytes[at++];
    let size = (first & 127) >> 1;
    for (let place = 64, byte = first; byte >= 128; place *= 128) {
      byte = bytes[at++];
      size += (byte & 127) * place;
    }
    const value = previous + (first & 1 ? -size - 1 : size);
    values[i] = value;
    if (isDifference) previous = value;
  }
  return column === "Float64Array" ? values : new KINDS[column](values);
}
