import type { Records } from "@tc/model";
import { Words } from "./words.js";

/** What a story's records say. */
export interface Topic {
  readonly about: string[];
  /** Counted from 0, the most typical first. */
  readonly examples: number[];
}

const LOG_SAMPLE = 4000;
const STORY_SAMPLE = 300;
/** The rest of a long text seldom changes what it is about. */
const READ_CHARACTERS = 1000;
/** Added to the length of a text that its score is held against, so that a bare word is no example. */
const LINE_CHARACTERS = 80;
const MOST_TERMS = 5;
const MOST_EXAMPLES = 3;
const LONGEST_PHRASE = 3;
/** A word is shown inside a phrase that has this share of its records. */
const PHRASE_SHARE = 0.7;
/** A term must be this many times commoner in the story than in the rest of the log. */
const LEAST_LIFT = 1.5;
/** A term that tells less than this share of what the best one does is chance. */
const LEAST_SHARE = 0.15;
/** Short texts that each come this often in the mean are kinds of action, and are not cut into words. */
const [KIND_REPEATS, KIND_CHARACTERS] = [10, 100];

/** Finds the terms that set some records apart from the rest of their log. */
export class Topics {
  private readonly words: Words | undefined;
  private readonly sampled: ReadonlySet<number>;
  /** How many of the log's sampled records have each term. */
  private readonly counts: Map<string, number>;

  constructor(private readonly records: Records) {
    const stride = Math.max(1, records.count / LOG_SAMPLE);
    // The golden ratio moves each draw within its stride, so that no rhythm of the log can match it.
    const draws = Array.from({ length: Math.min(records.count, LOG_SAMPLE) }, (_, i) =>
      Math.floor(i * stride + ((i * 0.618034) % 1) * (stride - 1)),
    );
    this.sampled = new Set(draws.filter((record) => this.textOf(record) !== ""));
    const texts = [...this.sampled].map((record) => this.textOf(record));
    const kinds = new Set(texts);
    const isShort = [...kinds].every(({ length }) => length <= KIND_CHARACTERS);
    this.words = isShort && KIND_REPEATS * kinds.size <= texts.length ? undefined : new Words(texts);
    this.counts = countTerms(texts.map((text) => this.termsOf(text)));
  }

  /** `records` are counted from 0. `names` are not repeated as terms. */
  of(records: Int32Array, names: readonly string[]): Topic {
    const stride = Math.ceil(records.length / STORY_SAMPLE);
    const read = [...records.filter((_, i) => i % stride === 0)].filter((record) => this.textOf(record) !== "");
    const terms = read.map((record) => this.termsOf(this.textOf(record)));
    const counts = countTerms(terms);
    const ownSampled = [...records.filter((record) => this.sampled.has(record))];
    const ownCounts = countTerms(ownSampled.map((record) => this.termsOf(this.textOf(record))));

    const scores = new Map<string, number>();
    for (const [term, count] of counts) {
      const elsewhere = (this.counts.get(term) ?? 0) - (ownCounts.get(term) ?? 0);
      const lift = count / read.length / ((elsewhere + 1) / (this.sampled.size - ownSampled.length + 2));
      if (lift >= LEAST_LIFT && count >= Math.min(2, read.length)) scores.set(term, count * Math.log(lift));
    }
    for (const name of names) scores.delete(name.toLowerCase());
    const typical = terms.map((own, i) => {
      const score = [...own].reduce((sum, term) => sum + (scores.get(term) ?? 0), 0);
      return score / Math.sqrt(this.textOf(read[i]).length + LINE_CHARACTERS);
    });
    const examples = new Map<string, number>();
    for (const i of [...read.keys()].sort((a, b) => typical[b] - typical[a])) {
      const wording = [...terms[i]].join();
      if (examples.size < MOST_EXAMPLES && !examples.has(wording)) examples.set(wording, read[i]);
    }
    return { about: this.choose(scores, counts), examples: [...examples.values()] };
  }

  /** The best terms, each as the longest phrase that it mostly stands in, and no word twice. */
  private choose(scores: ReadonlyMap<string, number>, counts: ReadonlyMap<string, number>): string[] {
    const ranked = [...scores].sort(([, a], [, b]) => b - a).map(([term]) => term);
    const telling = ranked.filter((term) => (scores.get(term) ?? 0) >= LEAST_SHARE * (scores.get(ranked[0]) ?? 0));
    if (this.words === undefined) return telling.slice(0, MOST_TERMS);
    const [about, used] = [[] as string[], new Set<string>()];
    const isNew = (term: string): boolean => term.split(" ").every((word) => !used.has(word.replace("#", "")));
    for (const term of telling) {
      if (about.length === MOST_TERMS) break;
      if (!isNew(term)) continue;
      const least = PHRASE_SHARE * (counts.get(term) ?? 0);
      const [phrase] = telling
        .filter((other) => (counts.get(other) ?? 0) >= least && ` ${other} `.includes(` ${term} `) && isNew(other))
        .sort((a, b) => b.split(" ").length - a.split(" ").length);
      about.push(phrase);
      for (const word of phrase.split(" ")) used.add(word.replace("#", ""));
    }
    return about;
  }

  private textOf(record: number): string {
    return (this.records.texts?.at(record) ?? "").slice(0, READ_CHARACTERS).trim();
  }

  /** A text's words and phrases. A mention says who, not what. */
  private termsOf(text: string): Set<string> {
    if (this.words === undefined) return new Set([text]);
    const words = this.words.withGaps(text);
    const terms = new Set<string>();
    for (const [i, word] of words.entries()) {
      if (word === "" || word[0] === "@") continue;
      terms.add(word);
      let phrase = word;
      for (let next = i + 1; next < i + LONGEST_PHRASE && word[0] !== "#" && /^[^#@]/.test(words[next] ?? ""); next++) {
        phrase += ` ${words[next]}`;
        terms.add(phrase);
      }
    }
    return terms;
  }
}

function countTerms(texts: readonly ReadonlySet<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const terms of texts) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return counts;
}
