import type { ReadOptions } from "@tc/io";

/** A log that the user chose, and how to read it. */
export interface Input {
  readonly name: string;
  readonly content: Blob;
  readonly options: ReadOptions;
  readonly example?: Example;
}

export interface Example {
  readonly file: string;
  readonly label: string;
  readonly origin: string;
  /** What its picture shows. */
  readonly sentence: string;
  readonly text: string;
  /** A table of its vertices' groups. */
  readonly roles?: { readonly file: string; readonly text: string };
  /** It opens on the paper's problem, with the solver's panels. */
  readonly isAboutSolver?: boolean;
}

export function exampleInput(example: Example): Input {
  return { name: example.file, content: new Blob([example.text]), options: {}, example };
}

export function fileInput(file: File): Input {
  return { name: file.name, content: file, options: {} };
}

export function pastedInput(text: string): Input {
  return { name: "pasted text", content: new Blob([text]), options: {} };
}
