const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }));
const LAST_CODE_POINT = 0x10ffff;

/** Spells out `&amp;` and its kin, which the services write for what their users typed. */
export function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|([a-z]+));/gi, (entity, number: string | undefined, name: string) => {
    const code = Number(`0${number}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  });
}

/** The text that a post's HTML shows. */
export function withoutHtml(html: string): string {
  return withoutEntities(html.replace(/<br\s*\/?>|<\/p>(?!$)/gi, "\n").replace(/<\/?[a-z][^<>]*>/gi, ""));
}
