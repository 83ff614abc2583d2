export { type FeedbackVertexSetOptions, feedbackVertexSet } from "./feedback-vertex-set.js";
export { isFeedbackVertexSet } from "./is-feedback-vertex-set.js";
