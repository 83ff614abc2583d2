/** What is shown of a vertex in place of its id. Both are text, whatever they look like. */
export interface VertexInfo {
  label?: string;
  group?: string;
}

export type VertexInfos = ReadonlyMap<string, VertexInfo>;

/** The names of a field that plays each part, the plainest first. */
const FIELD_NAMES = {
  id: [/^(?:(?:node|vertex) ?(?:id|key|index)?|id|key|index|idx|i)$/, /(?:^| )(?:id|uid|no|number|code)$/],
  label: [/^(?:(?:node|vertex|v) )?label$/, /^(?:(?:node|vertex|v|full|display) ?)?name$/, /(?:name|label|title)$/],
  group: [
    /^(?:group|gruppe|groupe|grupo)$/,
    /(?:^| )(?:group|role|class|category|community|cluster|department|dept|team|party|faction|affiliation)$/,
    /(?:^| )(?:type|kind|status|unit|service|club|ci|di|si)$/,
  ],
} as const;

export type VertexField = keyof typeof FIELD_NAMES;

/** Which of these names plays a part most plainly; −1 for none. */
export function fieldAmong(names: readonly string[], part: VertexField): number {
  const plain = names.map((name) =>
    name
      .slice(0, 100)
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .replace(/[^\p{L}\d]+/gu, " ")
      .trim()
      .toLowerCase(),
  );
  const found = FIELD_NAMES[part].map((pattern) => plain.findIndex((name) => pattern.test(name)));
  return found.find((index) => index >= 0) ?? -1;
}

/** Without what is empty, and without a label that only repeats the id. */
export function vertexInfo(id: string, label = "", group = ""): VertexInfo {
  return { ...(label === "" || label === id ? {} : { label }), ...(group === "" ? {} : { group }) };
}

/** The label and the group among a node's attributes. */
export function infoAmong(id: string, attributes: Iterable<readonly [string, unknown]>): VertexInfo {
  const filled = [...attributes].filter(
    ([, value]) => value !== undefined && typeof value !== "object" && value !== "",
  );
  const names = filled.map(([name]) => name);
  const [label, group] = (["label", "group"] as const).map((part) => filled[fieldAmong(names, part)]?.[1]?.toString());
  return vertexInfo(id, label, group);
}
