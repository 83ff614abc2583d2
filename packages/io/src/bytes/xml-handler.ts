export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** Turns the elements of one XML format into vertices and records. Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes, line: number): void;
  close(name: string, text: string): void;
}

/** The record of an edge. An attribute that is itself called `source` or `target` must not replace an endpoint. */
export function edgeRecord(edge: XmlAttributes, values: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  return { ...Object.fromEntries(values), source: edge.source, target: edge.target };
}
