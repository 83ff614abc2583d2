/** The flag that stands for an option of a library. */
export function flagOf(option: string): string {
  return `--${option.replace("PerVertex", "").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
