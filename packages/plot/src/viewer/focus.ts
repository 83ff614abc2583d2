import { useMemo } from "preact/hooks";
import type { Episode } from "../dossier/casebook.js";
import type { RowOrder } from "../options.js";
import type { Scene } from "../scene.js";
import { among } from "./parts.js";
import type { Place } from "./place.js";

/** With more rows than this, the first screen should hold the vertices that matter most. */
const MANY_ROWS = 150;
const MOST_PARTNERS = 10;
/** The time shown on either side of an episode, as a share of its length. */
const MARGIN = 0.25;

/** What the timeline shows for a view. */
export interface Focus {
  readonly orders: Readonly<Partial<Record<RowOrder, string>>>;
  readonly order: RowOrder;
  readonly rows: readonly number[];
  /** The event or the story whose rows these are; undefined for all rows. */
  readonly episode?: Episode;
  /** The ticks in view; undefined for all. */
  readonly range?: readonly number[];
}

/** An event or a story leaves only its own rows and its main partners', unless the chosen vertex is not among them. */
export function useFocus({ book, view, event, story, vertex }: Place): Focus {
  const { scene } = book;
  const { sort } = book.dossier.asked;
  const orders = {
    start: "Rows by start",
    span: "Rows by active time",
    events: "Rows by busiest event",
    group: scene.groups && "Rows by group",
  };
  const order = among(orders, view.rows, among(orders, sort, firstOrder(scene)));
  const chosen = view.all === undefined ? (event ?? story) : undefined;
  const own = useMemo(() => {
    const cast = chosen && book.castOf(chosen);
    return cast && [...cast.centres, ...cast.partners.slice(0, MOST_PARTNERS)];
  }, [book, chosen?.id, chosen === event]);
  const isOwn = own !== undefined && (vertex === undefined || own.includes(vertex));
  const listed = isOwn ? own : book.rowsBy(order);
  const stranger = vertex === undefined || listed.includes(vertex) ? undefined : vertex;
  const rows = useMemo(() => (stranger === undefined ? listed : [stranger, ...listed]), [listed, stranger]);

  const episode = isOwn ? chosen : undefined;
  const zoom = view.zoom?.split("_").map(Number);
  const isZoom = zoom?.length === 2 && zoom.every(Number.isFinite) && zoom[0] < zoom[1];
  return { orders, order, rows, episode, range: isZoom ? zoom : episode && around(episode, scene) };
}

function around({ start, end }: Episode, { intervalCost, clock, extent }: Scene): number[] {
  const length = end - start || intervalCost / clock.tickSpan || (extent[1] - extent[0]) / 100;
  return [start - MARGIN * length, end + MARGIN * length];
}

export function firstOrder({ groups, keys, intervalCost }: Scene): RowOrder {
  if (groups !== undefined) return "group";
  return keys.length <= MANY_ROWS ? "start" : intervalCost > 0 ? "events" : "span";
}
