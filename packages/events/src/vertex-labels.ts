import { type GraphInput, OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";

/** What people call a vertex, and the class that it belongs to. */
export interface VertexLabel {
  readonly label?: string;
  readonly group?: string;
}

type NodeGetter = string | ((node: string, attributes: Readonly<Record<string, unknown>>) => unknown);

export interface VertexOptions {
  /** Labels and groups by id. They win over those of a graphology graph. */
  vertices?: ReadonlyMap<string, VertexLabel>;
  /** The node attribute that holds the label (default `"label"`), or a function. */
  getNodeLabel?: NodeGetter;
  /** The node attribute that holds the group (default `"group"`), or a function. */
  getNodeGroup?: NodeGetter;
}

/** The labels and groups of a graphology graph's nodes, together with those that the options give. */
export function vertexLabels(input: GraphInput, options: VertexOptions = {}): ReadonlyMap<string, VertexLabel> {
  const { vertices = new Map<string, VertexLabel>(), getNodeLabel = "label", getNodeGroup = "group" } = options;
  if (typeof vertices?.get !== "function") {
    throw new OptionError(`vertices must be a Map from id to { label, group }, not ${quote(vertices)}.`);
  }
  const [labelOf, groupOf] = [reader("getNodeLabel", getNodeLabel), reader("getNodeGroup", getNodeGroup)];
  if (!("forEachNode" in input)) return vertices;
  const labels = new Map<string, VertexLabel>();
  input.forEachNode((node, attributes) => {
    const { label = labelOf(node, attributes), group = groupOf(node, attributes) } = vertices.get(node) ?? {};
    if (label !== undefined || group !== undefined) labels.set(node, { label, group });
  });
  return labels;
}

function reader(
  option: string,
  getter: NodeGetter,
): (node: string, attributes: Record<string, unknown>) => string | undefined {
  if (typeof getter !== "string" && typeof getter !== "function") {
    throw new OptionError(`${option} must be an attribute name or a function, not ${quote(getter)}.`);
  }
  return (node, attributes) => {
    const value = typeof getter === "string" ? attributes[getter] : getter(node, attributes);
    return value === undefined || value === null || value === "" ? undefined : String(value);
  };
}
