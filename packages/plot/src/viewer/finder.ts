import type { Casebook } from "../dossier/casebook.js";
import { bareName } from "../groups.js";
import type { Card } from "../telling.js";

/** Letters that have no accent to take off, as people type them. */
const PLAIN: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l", ı: "i", ς: "σ" };

function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[ßæœøđłıς]/g, (letter) => PLAIN[letter]);
}

/** Searches all vertices by id and name, and all stories by what they are about, whatever the case and the accents. The first call is the slow one. */
export function finder({ scene, cards }: Casebook): (text: string) => (number | Card)[] {
  const { keys, names, degrees } = scene;
  let folded: string[] | undefined;
  let topics: string[] | undefined;
  return (typed) => {
    const text = typed.trim();
    const wanted = fold(text);
    folded ??= keys.map((key, v) => fold(key === names[v] ? key : `${key}\n${names[v]}`));
    topics ??= cards.map(({ about, example }) => fold(`${about}\n${example}`));
    if (wanted === "") return [];
    const rankOf = (v: number): number => {
      const spellings = [keys[v], names[v], bareName(scene, v)];
      const forms = spellings.map((spelling) => fold(spelling).replace(/^[@#]/, wanted.match(/^[@#]/) ? "$&" : ""));
      const fits = [
        keys[v] === text,
        spellings.includes(text),
        forms.includes(wanted),
        forms.some((form) => form.startsWith(wanted)),
        true,
      ];
      return fits.indexOf(true);
    };
    const ranks = new Map(folded.flatMap((name, v) => (name.includes(wanted) ? [[v, rankOf(v)]] : [])));
    const vertices = [...ranks].sort(([u, a], [v, b]) => a - b || degrees[v] - degrees[u]).map(([v]) => v);
    return [...vertices, ...cards.filter((_, i) => topics?.[i].includes(wanted))];
  };
}
