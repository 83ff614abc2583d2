import { withoutHtml } from "./markup.js";

/** Scripts that put no blanks between words, so that a mark may follow a letter. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー`;
/** With the joiners and dots that Persian, Indic scripts, Catalan, Hebrew, Tibetan and Japanese use inside words. */
const WORD = String.raw`[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|[\u200c\u200d·\u05be\u05f3\u05f4\u0f0b\u0f0c・〜～゠〃゛゜꙾](?=\p{L}))*`;
/** A mark begins a name after no letter, or after a line break that an export spelled as `\n`. */
const START = String.raw`(?:(?<![\p{L}\p{N}_&])|(?<=[${UNSPACED}]|\\[nrt]))`;
const LINK = /(?:https?:\/\/|(?<![\p{L}\d])www\.(?=\w)|(?<=[a-z\d]\.)[a-z]{2,10}\/)[!-~]*/giu;
const HASHTAGS = new RegExp(`${START}(?:[#＃]${WORD})+[#＃]?`, "gu");
/** As in twitter-text, a mention follows `RT` at once, and none of the signs with which words are starred out. */
const BEFORE_MENTION = String.raw`(?:${START}(?<![!#$%*@＠])|(?<=(?:^|[^\w+~.-])rt))`;
/** An ASCII handle ends where unspaced text goes on. It may have hyphens, dots, and a server as on Mastodon. */
const HANDLE = String.raw`\w+(?:-+\w+|\.\w+)*(?:@[-\w]+(?:\.[-\w]+)+)?(?:(?![\p{L}\p{M}\p{N}_])|(?=[${UNSPACED}]))`;
const MENTION = new RegExp(String.raw`${BEFORE_MENTION}[@＠](${HANDLE}|${WORD})(?![@＠\w]|:\/\/)`, "giu");
const ADDRESS = new RegExp(String.raw`(?<=[${UNSPACED}]|\w[.+-]|\brt)@[-\w]+\.[a-z]{2,}(?![\w.]*:)`, "giu");
const DOMAIN = /\.(?:com|org|net|social|app|dev|io)$/i;
const HTML = /<\/(?:p|a|span)>/;
/** Weibo closes a topic with a second mark, and goes on with no blank. */
const CLOSED_TOPIC = /^[#＃][^#＃]*\p{sc=Han}[^#＃]*[#＃]/u;

/** The hashtags, the mentions or both in a text, with their marks. They are in lower case, as the platforms take them. */
export function extractNames(written: string, kinds: readonly string[]): string[] {
  const shown = HTML.test(written) ? withoutHtml(written) : written;
  const text = shown.includes("/") || shown.includes("www.") ? shown.replace(LINK, " ") : shown;
  const names: string[] = [];
  if (kinds.includes("hashtags")) {
    for (const run of text.match(HASHTAGS) ?? []) {
      const step = CLOSED_TOPIC.test(run) && !/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text) ? 2 : 1;
      const words = run.split(/[#＃]/);
      for (let i = 1; i < words.length; i += step) if (/\p{L}/u.test(words[i])) names.push(`#${folded(words[i])}`);
    }
  }
  if (kinds.includes("mentions") && /[@＠]/.test(text)) {
    for (const [, handle] of text.replace(ADDRESS, " ").matchAll(MENTION)) {
      // A dot with no blank after it ends a sentence, unless the whole is a domain.
      names.push(
        `@${folded(/^[^.@]+\.[A-Z][a-z]*$/.test(handle) && !DOMAIN.test(handle) ? handle.split(".")[0] : handle)}`,
      );
    }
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
