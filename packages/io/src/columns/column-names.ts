/**
 * How plainly a name gives a column a role: `weight` is never a time, `frame_no` and `frame` hint at one, `sent_time` has
 * a word for it, `time` is that word, and `timeset` is a format's own. A name that says nothing has 0.
 */
export const [NEVER, FAINT, HINT, PART, WHOLE, OWN] = [-1, 1, 2, 3, 4, 5];

export interface NameRoles {
  readonly source: number;
  readonly target: number;
  readonly time: number;
  readonly isStart: boolean;
  readonly isEnd: boolean;
  readonly isLength: boolean;
  /** It describes a vertex or an edge, as `src_port` and `class_i` do, and names none. */
  readonly isAttribute: boolean;
  /** It is what was said or sent, as `text` and `amount` are, and is no endpoint even for want of another. */
  readonly isPayload: boolean;
  /** It is the id of a message, a transaction or the like, of which a row may have its own. */
  readonly isRecordId: boolean;
  /** What it names, whichever way: `author` for `AuthorID` and `author_name`. */
  readonly owner: string;
  /** What a start or an end is measured in: `frame` for `Start Frame`, and `s` for `End Time [s]`. */
  readonly measure: string;
  /** The name without the word that tells the sides apart: `address` for `from_address` and `to_address`. */
  readonly stem: string;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const SOURCES = words(`source src from sender origin orig caller actor initiator tail ego giver payer citing follower
  von quelle absender origen fuente expediteur origine`);
const TARGETS =
  words(`target dst dest destination to tgt trg receiver recipient receivers recipients targets resp responder callee head alter payee cited followee
  nach ziel empfanger destino cible destinataire`);
/** Common in other senses too. */
const WEAK_SOURCES = words(`u v i a x v1 1 first left start user author parent subject winner home white screen handle
  customer buyer student editor reviewer developer client speaker voter lender`);
const WEAK_TARGETS = words(`v w i j b y v2 2 second right end item partner child mentioned object loser away black reply
  mention mentions retweeted quoted movie product page paper book song artist article course repo seller merchant server
  addressee friend peer neighbor neighbour opponent listener borrower`);
const TIMES =
  words(`time times timestamp timestamps datetime date ts t when unixtime unixts epoch stamp tstamp utc created
  createdat sent posted zeit datum zeitpunkt zeitstempel fecha tiempo temps horodatage`);
const WEAK_TIMES =
  words(`year day week month hour minute second seconds sec ms step timestep snapshot slice tick frame round
  period wave layer chapter episode scene season block jahr annee dt at`);
const STARTS = words("start begin onset since from first started");
const ENDS = words("end stop finish terminus until to last ended offset");
const LENGTHS = words("duration dur td");
const QUANTITIES = words(`weight weights value amount count rating score size length duration dur distance cost strength
  sign label type id key index idx capacity frequency freq price probability zone timezone gewicht poids peso
  similarity correlation volume total messages calls emails contacts interactions occurrences`);
const ATTRIBUTES =
  words(`port type class status group dept department role gender sex age lat lon lng latitude longitude
  country category weight count color colour size degree label rating amount score goals points rank elo bytes pkts packets
  relation predicate direction duration antenna language lang app likes retweets replies shares views favorites followers
  temp temperature humidity pressure volt voltage battery speed rssi price quantity`);
const PAYLOADS = words("text message msg body content tweet comment caption label weight amount value count");
const RECORDS =
  words(`status tweet message msg post comment session transaction tx event order record row hash sha commit
  uuid guid url link permalink`);
const NAMINGS = words(
  "id ids name screen display full real nick nickname displayname fullname login email address number str",
);
const FILLERS = words("attributes data properties id node vertex name of the");

export function rolesOf(name: string): NameRoles {
  const all = /\p{L}/u.test(name) ? tokensOf(name) : [];
  const core = all.length > 1 && !all.every((word) => FILLERS.has(word)) ? all.filter((w) => !FILLERS.has(w)) : all;
  const strength = (set: ReadonlySet<string>, whole: number, part: number): number => {
    if (set.has(core.join(""))) return whole;
    return core.some((word) => set.has(word) && (word.length > 1 || !TIMES.has(word))) ? part : 0;
  };
  const isNative = core.join("") === "timeset" || core.join("") === "spells";
  const clockWords =
    strength(TIMES, WHOLE, PART) || strength(WEAK_TIMES, HINT, FAINT) || (/time|date/.test(core.join("")) ? FAINT : 0);
  const isBare = core.length === 1 && !SOURCES.has(core[0]) && !TARGETS.has(core[0]);
  const [isStart, isEnd] = [STARTS, ENDS].map((set) => strength(set, WHOLE, PART) > 0 && (isBare || clockWords > 0));
  const last = all.at(-1) ?? "";
  const isCount = clockWords === 0 && /^(?:n|nb|num|number)$/.test(all[0] ?? "");
  const isQuantity =
    isCount || (QUANTITIES.has(last) && !(clockWords >= HINT && /^(?:id|index|idx|value)$/.test(last)));
  const isSide = (word: string): boolean => [SOURCES, TARGETS, WEAK_SOURCES, WEAK_TARGETS].some((set) => set.has(word));
  const isMoment = clockWords >= PART;
  return {
    source: isMoment ? 0 : strength(SOURCES, WHOLE, PART) || strength(WEAK_SOURCES, HINT, FAINT),
    target: isMoment ? 0 : strength(TARGETS, WHOLE, PART) || strength(WEAK_TARGETS, HINT, FAINT),
    time: isNative ? OWN : isQuantity ? NEVER : clockWords || (isStart ? HINT : 0),
    isStart,
    isEnd,
    isLength: core.some((word) => LENGTHS.has(word)),
    isAttribute: all.some((word) => ATTRIBUTES.has(word)),
    isPayload: PAYLOADS.has(last) && (all.length === 1 || /^(?:text|body|content)$/.test(last)),
    isRecordId: all.join("") === "id" || RECORDS.has(all.findLast((word) => !NAMINGS.has(word)) ?? ""),
    owner: all.filter((word) => !NAMINGS.has(word)).join(" "),
    measure: [
      ...core.filter((word) => !STARTS.has(word) && !ENDS.has(word) && !TIMES.has(word) && word !== "at"),
      /[[(]([^\])]{1,20})[\])]/.exec(name.slice(0, 200))?.[1] ?? "",
    ]
      .join("")
      .toLowerCase(),
    stem: all.filter((word) => !isSide(word) && word !== "in").join(" "),
  };
}

/** `V1,V2,V3` or `_c0,_c1,_c2`: what programs call the columns of a table that had no header. */
export function arePlaceholders(names: readonly string[]): boolean {
  const [, stem, first] = /^(\D*)([01])$/.exec(names[0] ?? "") ?? [];
  return stem !== undefined && names.length >= 3 && names.every((name, i) => name === `${stem}${Number(first) + i}`);
}

/** How many of source, target and time a row of cells names. */
export function countRoles(cells: readonly string[]): number {
  const roles = cells.filter((cell) => cell.length <= 40).map(rolesOf);
  const sides = (["source", "target"] as const).map((side) => roles.some((role) => role[side] > 0));
  return [...sides, roles.some((role) => role.time >= HINT)].filter(Boolean).length;
}

/** `FromNodeId`, `from_node_id` and `From node ID` all give from, node, id. Units in brackets are left out. */
function tokensOf(name: string): string[] {
  if (/^v[12]$/i.test(name)) return [name.toLowerCase()];
  return name
    .slice(0, 200)
    .normalize("NFKD")
    .replace(/\p{M}|(?<=\S)\s*[[(][^\])]*[\])]/gu, "")
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, "$1$3 $2$4")
    .toLowerCase()
    .replace(/\b(from|to|source|target|src|dst|user|item|screen)(node|id|name)/g, "$1 $2 ")
    .replace(/\b(orig|resp)_p$/, "$1 port")
    .replace(/\b(start|end|stop|begin)(time|date)/g, "$1 $2")
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word !== "");
}
