import type { Time } from "@tc/model";

/** A few vertices that were together far more active than usual for a while. */
export interface Story {
  /** The rank, from 1, before any filter. */
  id: number;
  /** Both included. */
  start: Time;
  end: Time;
  /** The vertices whose rise it tells. */
  centres: string[];
  /** All who took part: the centres and their partners, the most telling first. */
  names: string[];
  /** The records from `start` to `end` that give an interaction of a centre, each once, or the sum of their weights. */
  count: number;
  /** The usual `count` for such a stretch. */
  expected: number;
  /** The score that ranks. */
  surprise: number;
  /** False where chance alone would give as much somewhere in a log of this size. */
  notable: boolean;
  /** The ids of the timeline's events that explain its interactions, those with the most first. */
  events: number[];
  /** Where a whole crowd rose: the log, or the group that `group` names. */
  whole?: "log" | "group";
  group?: string;
  /** Where like stories recur: the first of them lists the others' ids as `alike`, and each other has its id as `like`. */
  alike?: number[];
  like?: number;
  /** Where records have text: the terms that set its records apart from the rest of the log, and up to three typical ones. */
  about?: string[];
  examples?: { record: number; time: Time; text: string }[];
}
