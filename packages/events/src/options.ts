import { type GraphOptions, OptionError, type Timeline } from "@tc/model";
import { type Decimal, exactTime, kindOf, quote, requireCount } from "@tc/model/internal";
import type { VertexOptions } from "./vertex-labels.js";

export const EVENT_ORDERS = ["interactions", "time", "span", "saving"] as const;

/** The greatest first; `"time"` puts the events with the most interactions in the order in which they began. */
export type EventOrder = (typeof EVENT_ORDERS)[number];

/** A timeline with the problem that it answers, such as a solver's result. */
export interface PricedTimeline {
  readonly timeline: Timeline;
  readonly intervalCost?: number;
  readonly intervalsPerVertex?: number;
  readonly exact?: { readonly intervalCost?: string };
}

export interface EventOptions extends GraphOptions, VertexOptions {
  /** The price of an interval, for `saving`: a number or decimal text. By default the result's, or else 0. */
  intervalCost?: number | string;
  /** How many intervals a partner may have, for `saving`. By default the result's limit. */
  intervalsPerVertex?: number;
  /** `"interactions"` by default. */
  order?: EventOrder;
  /** How many events to describe; all by default. */
  top?: number;
  /** How many partners to list for each; 5 by default. */
  maxPartners?: number;
}

/** The problem in which `saving` is reckoned. */
export interface Terms {
  readonly intervalCost: Decimal;
  readonly intervalsPerVertex: number;
}

export function resultOf(given: Timeline | PricedTimeline): PricedTimeline {
  const result = given instanceof Map ? { timeline: given } : (given as PricedTimeline | undefined);
  if (typeof result?.timeline?.get !== "function") {
    throw new OptionError(`Expected a solution, or a Map from vertex to intervals, not ${quote(given)}.`);
  }
  return result;
}

export function checkOptions({ order = "interactions", top = 1, maxPartners = 1 }: EventOptions): void {
  if (!EVENT_ORDERS.includes(order)) {
    throw new OptionError(`order must be one of ${EVENT_ORDERS.join(", ")}, not ${quote(order)}.`);
  }
  if (top !== Infinity) requireCount("top", top);
  if (maxPartners !== Infinity) requireCount("maxPartners", maxPartners);
}

/** A bare timeline has no limit at a price. Without one, its limit is the most intervals that a vertex has in it. */
export function termsOf(result: PricedTimeline, options: EventOptions, mostIntervals: number): Terms {
  const price = options.intervalCost ?? result.exact?.intervalCost ?? result.intervalCost ?? 0;
  const intervalCost = exactTime(price);
  if (intervalCost === undefined || intervalCost.digits < 0n || kindOf(price) === "date") {
    throw new OptionError(`intervalCost must be the price that was paid, a number from 0, not ${quote(price)}.`);
  }
  const usual = intervalCost.digits > 0n ? Infinity : 1;
  const intervalsPerVertex = options.intervalsPerVertex ?? Math.max(result.intervalsPerVertex ?? usual, mostIntervals);
  if (intervalsPerVertex !== Infinity) requireCount("intervalsPerVertex", intervalsPerVertex);
  if (intervalsPerVertex < mostIntervals) {
    throw new OptionError(`intervalsPerVertex is ${intervalsPerVertex}, but a vertex has ${mostIntervals} intervals.`);
  }
  return { intervalCost, intervalsPerVertex };
}
