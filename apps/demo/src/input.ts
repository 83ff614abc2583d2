import type { ReadOptions } from "@tc/io";

/** A log that the user chose, and how to read it. */
export interface Input {
  readonly name: string;
  /** Those of a folder have their paths as names. */
  readonly files: readonly File[];
  readonly options: ReadOptions;
  /** A table of labels and groups. */
  readonly labels?: File;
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
  const { file, text, roles } = example;
  return { ...filesInput([new File([text], file)]), labels: roles && new File([roles.text], roles.file), example };
}

export function filesInput(files: readonly File[]): Input {
  const [folder, ...others] = new Set(files.map(({ name }) => name.split("/")[0]));
  return { name: others.length === 0 ? folder : `${folder} and ${others.length} more`, files, options: {} };
}

export function pastedFile(text: string): File {
  return new File([text], "pasted text");
}

/** What was chosen in a picker of files or of a folder. The picker is emptied, so that a mended file can be chosen again. */
export function pickedFiles(picker: HTMLInputElement): File[] {
  const files = Array.from(picker.files ?? [], (file) => new File([file], file.webkitRelativePath || file.name));
  picker.value = "";
  return files;
}

/** What was dropped or pasted, with all that its folders hold. It must be called during the event. */
export async function transferredFiles({ items }: DataTransfer): Promise<File[]> {
  const filesOf = (item: DataTransferItem): Promise<File[]> | File[] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry) : file ? [file] : [];
  };
  return (await Promise.all(Array.from(items, filesOf))).flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[][] = [];
  // A reader gives a folder's entries in batches.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files.flat();
    files.push(...(await Promise.all(batch.map(filesUnder))));
  }
}
