export { type EventList, events, type Partner, type TimelineEvent } from "./events.js";
export { type Explanation, explain } from "./explain.js";
export { EVENT_ORDERS, type EventOptions, type EventOrder, type PricedTimeline } from "./options.js";
export { type VertexLabel, type VertexOptions, vertexLabels } from "./vertex-labels.js";
export { vertexNamer } from "./vertex-namer.js";
