/** Scripts that put no blanks between words, so that a mark may follow a letter. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
/** With the joiners and dots that Persian, Indic scripts, Catalan, Hebrew, Tibetan and Japanese use inside words. */
const WORD = String.raw`[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|[\u200c\u200d·\u05be\u05f3\u05f4\u0f0b・](?=\p{L}))*`;
/** A mark begins a name after no letter, or after a line break that an export spelled as `\n`. */
const START = String.raw`(?:(?<![\p{L}\p{N}_&])|(?<=[${UNSPACED}]|\\[nrt]))`;
const LINK = /(?:https?:\/\/|www\.|(?<=[a-z\d]\.)[a-z]{2,10}\/)[!-~]*/gi;
const HASHTAGS = new RegExp(`${START}(?:[#＃]${WORD})+[#＃]?`, "gu");
/** An ASCII handle ends where unspaced text goes on. It may have dots, and a server as on Mastodon. */
const MENTION = new RegExp(
  String.raw`${START}[@＠](\w+(?:[-\w]*\.[a-z\d_]+)*(?:@[-\w]+(?:\.[-\w]+)+)?(?:(?![\p{L}\p{M}\p{N}_])|(?=[${UNSPACED}]))|${WORD})`,
  "gu",
);
const ADDRESS = new RegExp(String.raw`(?<=[${UNSPACED}.+-])@[-\w]+\.[a-z]{2,}`, "giu");
/** Weibo closes a topic with a second mark, and goes on with no blank. */
const CLOSED_TOPIC = /^[#＃][^#＃]*\p{sc=Han}[^#＃]*[#＃]/u;

/** The hashtags, the mentions or both in a text, with their marks. They are in lower case, as the platforms take them. */
export function extractNames(written: string, kinds: readonly string[]): string[] {
  const text = written.includes("/") || written.includes("www.") ? written.replace(LINK, " ") : written;
  const names: string[] = [];
  if (kinds.includes("hashtags")) {
    for (const run of text.match(HASHTAGS) ?? []) {
      const step = CLOSED_TOPIC.test(run) && !/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text) ? 2 : 1;
      const words = run.split(/[#＃]/);
      for (let i = 1; i < words.length; i += step) if (/\p{L}/u.test(words[i])) names.push(`#${folded(words[i])}`);
    }
  }
  if (kinds.includes("mentions") && /[@＠]/.test(text)) {
    for (const [, handle] of text.replace(ADDRESS, " ").matchAll(MENTION)) names.push(`@${folded(handle)}`);
  }
  return names;
}

/** An author as a mention would name them. */
export function asMention(author: string): string {
  return /\s/.test(author) ? author : `@${folded(author.replace(/^[@＠]/, ""))}`;
}

export function folded(word: string): string {
  // The dot of a Turkish İ would stay behind as a mark.
  return word.toLowerCase().replaceAll("i\u0307", "i");
}
