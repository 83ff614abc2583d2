import hashtags from "../../../examples/hashtags.csv?raw";
import mails from "../../../examples/mails.csv?raw";
import oddCycle from "../../../examples/odd-cycle.txt?raw";
import oneEdge from "../../../examples/one-edge.txt?raw";
import people from "../../../examples/people.csv?raw";
import ward from "../../../examples/ward.csv?raw";
import wardRoles from "../../../examples/ward-roles.csv?raw";
import type { Example } from "./input.js";

export const EXAMPLES: readonly Example[] = [
  {
    file: "mails.csv",
    label: "Mail in a port",
    origin: "Invented mails",
    sentence: "The busiest write every day, and are not the story. A storm surge, a broken crane and an audit are.",
    text: mails,
    roles: { file: "people.csv", text: people },
  },
  {
    file: "hashtags.csv",
    label: "A storm in hashtags",
    origin: "Invented story",
    sentence:
      "Only which hashtags shared a post, and when. Put the stories in order of time to go from the warning to the reopened bridge.",
    text: hashtags,
  },
  {
    file: "ward.csv",
    label: "Shifts on a ward",
    origin: "Invented rota",
    sentence: "Only who stood at which bed, and when. The timeline shows three days of shifts, coloured by role.",
    text: ward,
    roles: { file: "ward-roles.csv", text: wardRoles },
  },
  {
    file: "one-edge.txt",
    label: "One edge at a time",
    origin: "Invented graph",
    sentence:
      "With one interaction at each time, most vertices need only an instant; the steps further down peel the graph to the small kernel that is hard.",
    text: oneEdge,
    isAboutSolver: true,
  },
  {
    file: "odd-cycle.txt",
    label: "The odd cycle",
    origin: "Invented graph",
    sentence:
      "A ring of eleven can take turns, except for one that must stay active at both times; compare the algorithms to see rounding (lp-approx) miss this.",
    text: oddCycle,
    isAboutSolver: true,
  },
];
