import { SaxesParser } from "saxes";

export interface Node {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
  text: string;
}

/** Parses with a strict XML parser, which throws on anything that is not well formed. */
export function parseSvg(svg: string): Node {
  const open: Node[] = [{ name: "", attributes: {}, children: [], text: "" }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const node = { name, attributes: { ...attributes }, children: [], text: "" };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on("text", (text) => {
    for (const node of open) node.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return open[0].children[0];
}

export function descendants(node: Node): Node[] {
  return node.children.flatMap((child) => [child, ...descendants(child)]);
}

export function byClass(node: Node, name: string): Node[] {
  return descendants(node).filter(({ attributes }) => attributes.class === name);
}

export function rowNames(svg: Node): string[] {
  return byClass(svg, "name").map(({ text }) => text);
}

export function axisLabels(svg: Node): string[] {
  return byClass(svg, "axis")[0].children.map(({ text }) => text);
}

/** The x of each tick in a row's paths of one class. */
export function tickPlaces(row: Node, name: string): number[] {
  return byClass(row, name).flatMap(({ attributes }) =>
    Array.from(attributes.d.matchAll(/M([\d.]+)/g), ([, x]) => Number(x)),
  );
}
