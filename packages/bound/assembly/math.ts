// AssemblyScript. Its own `Math` knows only doubles; this one keeps the type of its arguments.
export namespace Math {
  export function min<T>(a: T, b: T): T {
    return b < a ? b : a;
  }

  export function max<T>(a: T, b: T): T {
    return b > a ? b : a;
  }

  export function abs(x: f64): f64 {
    return f64.abs(x);
  }

  export function sqrt(x: f64): f64 {
    return f64.sqrt(x);
  }

  export function floor(x: f64): f64 {
    return f64.floor(x);
  }

  export function ceil(x: f64): f64 {
    return f64.ceil(x);
  }

  export function round(x: f64): f64 {
    return f64.floor(x + 0.5);
  }

  export function imul(a: i32, b: i32): i32 {
    return a * b;
  }

  export function clz32(x: i32): i32 {
    return clz(x);
  }
}
