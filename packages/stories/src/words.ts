import * as lists from "stopword";

/** Words that the kept lists lack, which are short for some languages. */
const MORE_STOP_WORDS: Readonly<Record<string, string>> = {
  eng: `not no nor so will just its she hers why when whom does doing done having again once few own off down above below
    against during until may shall cannot yet ever even every us itself myself themselves going dont im ive`,
  spa: "es son fue ser ha han hay está están este esta esto estos estas ya todo todos les tras entre unos unas yo",
  por: "não é foi são está",
};
/** What mail and posts add to any language. */
const MARKS = ["rt", "via", "amp", "re", "fw", "fwd"];
/** A language counts where it has the most stop words in this share of a log's texts. */
const LANGUAGE_SHARE = 0.01;
const SAMPLED_TEXTS = 2000;
/** Only so much of a text says which language it is in. */
const SAMPLED_CHARACTERS = 2000;
const CACHED_PIECES = 200_000;
/** The segmenter's time grows as the square of a piece's length. */
const PIECES = /\S{1,500}/gu;
const LINK = /^\W*(?:https?:|www\.)|^[^@]+@[\w-]+\.\w/;
const ELISION = /^(?:[cdjlmnst]|qu|un|[adns]e?ll|dall)'|'s$/;

let languages: Set<string>[] | undefined;

/** Cuts the texts of one log into words, in lower case and without the stop words of their languages. */
export class Words {
  private readonly segmenter = new Intl.Segmenter("en", { granularity: "word" });
  /** The segmenter is slow, and most pieces between blanks recur. */
  private readonly pieces = new Map<string, readonly string[]>();
  /** The commonest first. */
  private readonly stopLists: readonly ReadonlySet<string>[];

  /** The sample shows the log's languages: `war` and `die` are stop words in German alone. */
  constructor(sample: readonly string[]) {
    languages ??= stopLists();
    const stride = Math.ceil(sample.length / SAMPLED_TEXTS);
    const texts = sample.filter((_, i) => i % stride === 0).map((text) => this.all(text.slice(0, SAMPLED_CHARACTERS)));
    // Each round takes the list that fits the most texts, so that kindred languages do not split their votes.
    const chosen: ReadonlySet<string>[] = [];
    let open = texts.map((words) => languages?.map((list) => countIn(list, words)) ?? []);
    for (;;) {
      const votes = languages.map(() => 0);
      for (const counts of open) {
        const most = Math.max(2, ...counts);
        for (const [i, count] of counts.entries()) if (count === most) votes[i]++;
      }
      const best = votes.indexOf(Math.max(...votes));
      if (votes[best] <= LANGUAGE_SHARE * texts.length) break;
      chosen.push(languages[best]);
      open = open.filter((counts) => counts[best] < Math.max(...counts));
    }
    this.stopLists = chosen.length > 0 ? chosen : languages.slice(0, 1);
  }

  /** The words of a text that tell something, in order. Hashtags and mentions keep their marks. */
  of(text: string): string[] {
    return this.withGaps(text).filter((word) => word !== "");
  }

  /** The same, with an empty text in the place of each word that is left out. */
  withGaps(text: string): string[] {
    const words = this.all(text);
    let [stops] = this.stopLists;
    for (const list of this.stopLists.slice(1)) if (countIn(list, words) > countIn(stops, words)) stops = list;
    const isStop = (word: string): boolean =>
      stops.has(word) || MARKS.includes(word) || word.endsWith("n't") || stops.has(word.replace(/'.*/, ""));
    return words.map((word) => (isStop(word) || !/\p{L}/u.test(word) || /^[\p{sc=Latin}]$/u.test(word) ? "" : word));
  }

  private all(text: string): string[] {
    const words: string[] = [];
    for (const piece of text.match(PIECES) ?? []) {
      let found = this.pieces.get(piece);
      if (found === undefined) {
        if (this.pieces.size === CACHED_PIECES) this.pieces.clear();
        found = this.cut(piece);
        // A copy, so that the key does not hold on to the text that it was cut from.
        this.pieces.set(` ${piece}`.slice(1), found);
      }
      for (const word of found) words.push(word);
    }
    return words;
  }

  private cut(written: string): string[] {
    const piece = written.normalize("NFC").toLowerCase().replaceAll("i\u0307", "i").replaceAll("’", "'");
    if (/^[#@]?[a-z\d]+$/.test(piece)) return [piece];
    if (LINK.test(piece)) return [""];
    const words: string[] = [];
    for (const { segment, index, isWordLike } of this.segmenter.segment(piece)) {
      const mark = /[#@]/.test(piece[index - 1] ?? "") ? piece[index - 1] : "";
      if (isWordLike) words.push(mark + segment.replace(ELISION, ""));
      else if (/[.,:;!?|]/.test(segment)) words.push("");
    }
    return words;
  }
}

/** English comes first, and so serves a log that shows no language. */
function stopLists(): Set<string>[] {
  return Object.entries<unknown>({ eng: undefined, ...(lists as object) })
    .filter((entry): entry is [string, string[]] => /^[a-z]{3}/.test(entry[0]) && Array.isArray(entry[1]))
    .map(([code, words]) => new Set([...words, ...(MORE_STOP_WORDS[code]?.split(/\s+/) ?? [])]));
}

function countIn(list: ReadonlySet<string>, words: readonly string[]): number {
  let count = 0;
  for (const word of words) if (word.length > 0 && list.has(word)) count++;
  return count;
}
