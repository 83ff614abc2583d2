import type { RowExport } from "./declaration.js";

const FLOWS = "the two addresses of each flow meet at its start";
const ACTORS = "the two actors of each event meet";
const DAY = /^\d{8}$/;
/** An event's id, then its day as a date and as a fraction of a year. */
const GDELT = { marks: { 1: /^\d+$/, 2: DAY, 5: /^\d{4}[.,]\d+$/ }, source: "7", target: "17" };

export const ROW_EXPORTS: readonly RowExport[] = [
  {
    name: "a Zeek log",
    network: FLOWS,
    marks: { "id.orig_h": true, "id.resp_h": true, ts: true },
    files: /(?:^|\/)conn[._][^/]*$/,
    nobody: ["-", "(empty)"],
    source: "id.orig_h",
    target: "id.resp_h",
    time: "ts",
    end: "duration",
    text: "service|query|server_name|host",
  },
  {
    name: "nfdump's flows",
    network: FLOWS,
    marks: { "sa|srcAddr": true, "da|dstAddr": true, "ts|firstSeen": true },
    source: "sa|srcAddr",
    target: "da|dstAddr",
    time: "ts|firstSeen",
    end: "te|lastSeen|td|duration",
    trailer: [/^\W*(?:Summary|No match)/, 2],
  },
  {
    name: "Asterisk's call records",
    network: "the caller and the called number meet at the start of each call",
    marks: {
      15: /^(?:ANSWERED|NO ANSWER|BUSY|FAILED|CONGESTION|CANCEL)$/,
      16: /^(?:DOCUMENTATION|BILLING|OMIT|\d|Unknown)$/,
    },
    source: "2",
    target: "3",
    time: "10",
    end: "12",
  },
  {
    name: "Kibana's export of flows",
    network: FLOWS,
    marks: { "@timestamp|'@timestamp|Time": true, "source.ip": true, "destination.ip": true },
    nobody: ["-", "'-", "(empty)", "(null)"],
    source: "source.ip",
    target: "destination.ip",
    time: "@timestamp|'@timestamp|Time",
    hasLists: true,
  },
  {
    ...GDELT,
    name: "GDELT 2 events",
    network: ACTORS,
    marks: { ...GDELT.marks, 60: /^\d{14}$/ },
    time: "60",
    text: "61",
  },
  // Before April 2013 there is no link, and the day of adding is that on which the archive was made.
  {
    ...GDELT,
    name: "GDELT 1 events",
    network: ACTORS,
    marks: { ...GDELT.marks, 57: DAY, 58: /^/ },
    time: "57",
    text: "58",
  },
  { ...GDELT, name: "GDELT 1 events", network: ACTORS, marks: { ...GDELT.marks, 57: DAY }, time: "2" },
  {
    name: "GDELT events",
    network: ACTORS,
    marks: { Actor1Name: true, Actor2Name: true, "DATEADDED|SQLDATE": true },
    source: "Actor1Name",
    target: "Actor2Name",
    time: "DATEADDED|SQLDATE",
    text: "SOURCEURL",
  },
];
