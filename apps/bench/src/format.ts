export function number(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 6 });
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}

export function signed(share: number): string {
  return share > 0 ? `+${percent(share)}` : percent(share);
}

export function seconds(value: number): string {
  return `${value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)} s`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

export function mebibytes(bytes: number): string {
  return `${number(Number((bytes / 2 ** 20).toFixed(bytes < 2 ** 25 ? 1 : 0)))} MiB`;
}
