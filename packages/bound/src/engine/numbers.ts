// This folder is compiled twice: as TypeScript, and as AssemblyScript to WebAssembly, which has these types built in.
// docs/contributing.md lists what code here must do without.

export type i32 = number;
export type f32 = number;
export type f64 = number;
