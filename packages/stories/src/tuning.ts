import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  trafficShare: [0.5, 0, 1, "of the usual follows the others' traffic; from a half on, no shared rhythm doubles it"],
  widening: [0.05, 0.01, 1, "in prices: how long an instant counts as, so that it expects more than nothing"],
  rise: [4, 1.5, 16, "times the usual rate is what a peak is tried against; it takes about half of that to gain"],
  peakPrice: [3, 0.5, 10, "what a peak must gain, which is about three records where none are usual"],
  partnerWeight: [1, 0, 3, "of the surprise at who the main partner is, beside that at how much there is"],
  joinShare: [0.3, 0.1, 0.9, "of a peak's rise that an earlier story must hold for the peak to be part of it"],
  company: [6, 0, 64, "the most names that one vertex meets at an instant, for those to count as together"],
  passiveShare: [0.5, 0, 1, "of its surprise is left to a story whose centres the timeline leaves mostly inactive"],
  strongShare: [0.25, 0.01, 1, "of a vertex's strongest tie makes a strong one, and of a story's surprise a twin that adds its time"],
  centreShare: [0.1, 0, 1, "of the lead's surprise makes a peer or a centre; lesser ones only took part"],
  twinCosine: [0.6, 0.1, 1.1, "of the names of two stories that meet in time makes them one; a shared partner gives 0.5"],
  crowdRise: [2.5, 1.5, 8, "as `rise`, for the whole log or a group, whose counts vary less"],
  margin: [5, 0, 20, "above the logarithm of the log's size, for a story to be notable; chance stays below it"],
});

export type Settings = typeof TUNING;
