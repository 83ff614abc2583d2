// AssemblyScript. What src/engine imports from @tc/model, where each of these is described.

export class GraphIndex {
  constructor(
    readonly order: i32,
    readonly size: i32,
    readonly offsets: Int32Array,
    readonly neighbors: Int32Array,
    readonly times: Float64Array,
    readonly twins: Int32Array,
  ) {}
}

export class Cover {
  constructor(
    readonly offsets: Int32Array,
    readonly starts: Float64Array,
    readonly ends: Float64Array,
  ) {}
}

export class Problem {
  constructor(
    readonly intervalsPerVertex: f64,
    readonly intervalCost: f64,
    readonly hasLimit: bool,
    readonly hasOneFreeInterval: bool,
  ) {}
}

export class Random {
  private a: u32;
  private b: u32;
  private c: u32;
  private counter: u32 = 1;

  constructor(seed: f64, stream: u32) {
    this.a = u32(i64(seed));
    this.b = u32(i64(seed) >> 32);
    this.c = stream ^ 0x9e3779b9;
    for (let i = 0; i < 16; i++) this.next();
  }

  next(): f64 {
    const { a, b, c } = this;
    const result = a + b + this.counter++;
    this.a = b ^ (b >> 9);
    this.b = c + (c << 3);
    this.c = rotl(c, 21) + result;
    return f64(result) / 0x100000000;
  }

  below(count: i32): i32 {
    return i32(this.next() * count);
  }
}

export function ownerOf(index: GraphIndex, position: i32): i32 {
  return index.neighbors[index.twins[position]];
}

export function grown<T>(array: T, length: i32): T {
  const copy = instantiate<T>(length);
  copy.set(array);
  return copy;
}

export function firstAtLeast(values: Float64Array, from: i32, to: i32, value: f64): i32 {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Only for times, which are whole numbers. */
export function firstAbove(values: Float64Array, from: i32, to: i32, value: f64): i32 {
  return firstAtLeast(values, from, to, value + 1);
}

export function distanceToCover(cover: Cover, v: i32, time: f64): f64 {
  const from = cover.offsets[v];
  const to = cover.offsets[v + 1];
  const next = firstAtLeast(cover.ends, from, to, time);
  const ahead = next < to ? max(cover.starts[next] - time, 0) : Infinity;
  return next > from ? min(time - cover.ends[next - 1], ahead) : ahead;
}
