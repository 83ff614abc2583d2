// Lists that show themselves to be lists, whatever the rest of the file holds.

const BRACKETED = /^(?:\[(.*)\]|\{(.*)\}|c\((.*)\)|(?:frozenset|set|array)\([[{](.*)[\]}](?:, dtype=[^()]*)?\))$/s;
const QUOTED_ITEM = /[\s,]*(?:np\.str_\()?u?(?:'([^'\\]*(?:\\.[^'\\]*)*)'|"([^"\\]*(?:\\.[^"\\]*)*)")\)?[\s,]*/sy;
const ADDRESS = /^[^\s@<>(),;:]+@[^\s@<>(),;:]+$/;

/** The items of `['a', 'b']` as Python, numpy, JSON or R write it. `[a, b]` could be a name, and needs `allowsBare`. */
export function listItems(cell: string, allowsBare: boolean): string[] | undefined {
  const match = BRACKETED.exec(cell);
  if (match === null) return /^(?:(?:frozen)?set\(\)|character\(0\))$/.test(cell) ? [] : undefined;
  const inside = (match[1] ?? match[2] ?? match[3] ?? match[4]).trim();
  const items: string[] = [];
  for (QUOTED_ITEM.lastIndex = 0; QUOTED_ITEM.lastIndex < inside.length; ) {
    const item = QUOTED_ITEM.exec(inside);
    if (item === null)
      return allowsBare ? splitAt(inside, /[,;]/.test(inside) || /[^\d\s]/.test(inside) ? /[,;]/g : /\s/g) : undefined;
    items.push(unescaped(item[1] ?? item[2]));
  }
  return items;
}

export function isBracketed(cell: string): boolean {
  return BRACKETED.test(cell);
}

/** The parties of a mail header, each as its address with its display name; undefined for a cell that is no such list. */
export function mailboxes(cell: string): { name: string; label?: string }[] | undefined {
  if (!cell.includes("@")) return /^"?undisclosed[- ]recipients"?:\s*;?$|^[^,;:]+:\s*;$/i.test(cell) ? [] : undefined;
  if (ADDRESS.test(cell)) return undefined;
  const found: { name: string; label?: string }[] = [];
  let addresses = 0;
  // A bar separates only what follows an address; elsewhere it is part of a display name.
  for (const part of splitAt(withoutAsides(cell), /;|(?<=@[^\s|]*\s?)\|/g, false)) {
    // A comma that follows no address is inside a display name, as in `Aune, Ada <ada@example.org>`.
    let words: string[] = [];
    for (const piece of splitAt(part, /,/g, false)) {
      const open = piece.endsWith(">") ? piece.lastIndexOf("<") : -1;
      const bare = unquoted(piece.replace(/^[^@:"]*:/, "").trim()).split(/\s+/);
      if (open >= 0 && piece.includes("@", open)) {
        const isQuoted = piece.startsWith('"');
        const label = unquoted([...(isQuoted ? [] : words.splice(-1)), piece.slice(0, open).trim()].join(", "));
        for (const name of words) found.push({ name: unquoted(name) });
        found.push({
          name: piece
            .slice(open + 1, -1)
            .replace(/^mailto:/, "")
            .trim(),
          label,
        });
        addresses++;
      } else if (bare.every((word) => ADDRESS.test(word))) {
        for (const name of [...words.map(unquoted), ...bare]) found.push({ name });
        addresses++;
      } else {
        words.push(piece);
        continue;
      }
      words = [];
    }
    if (words.length > 0) found.push({ name: unquoted(words.join(", ")) });
  }
  return addresses > 0 ? found : undefined;
}

/** Takes out what RFC 5322 allows beside addresses: a comment after one, and a group with no members. */
function withoutAsides(list: string): string {
  return list
    .replace(/\[mailto:([^\s[\]]+)\]/gi, "<$1>")
    .replace(
      /"(?:[^"\\]|\\.)*"|(?<=@[^\s()]{1,255})\s*\((?:[^()]|\([^()]*\))*\)|(?<=^|[,;])[^@,;:"<>]*:\s*;/g,
      (found) => (found.startsWith('"') ? found : ""),
    );
}

/** Splits where a global pattern matches outside double quotes. Pieces are trimmed, and empty ones left out. */
export function splitAt(text: string, separator: RegExp, unquotes = true): string[] {
  const pieces: string[] = [];
  let [from, isInQuotes, nextQuote] = [0, false, text.indexOf('"')];
  for (const { index, 0: found } of text.matchAll(separator)) {
    for (; nextQuote >= 0 && nextQuote < index; isInQuotes = !isInQuotes) nextQuote = text.indexOf('"', nextQuote + 1);
    if (isInQuotes && nextQuote >= 0) continue;
    pieces.push(text.slice(from, index).trim());
    from = index + found.length;
  }
  pieces.push(text.slice(from).trim());
  return (unquotes ? pieces.map(unquoted) : pieces).filter((piece) => piece !== "");
}

function unquoted(text: string): string {
  return text.length > 1 && (text[0] === '"' || text[0] === "'") && text.endsWith(text[0]) ? text.slice(1, -1) : text;
}

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gis, (_, long, short, other) =>
    other === undefined ? String.fromCharCode(Number.parseInt(long ?? short, 16)) : other === "n" ? "\n" : other,
  );
}
