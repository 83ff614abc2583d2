import type { PostExport, RowExport } from "./declaration.js";

const FLOWS = { noun: "flow", network: "the two addresses of each flow meet at its start" };
const ACTORS = { noun: "report", network: "the two actors of each event meet" };
const DAY = /^\d{8}$/;
/** An event's id, then its day as a date and as a fraction of a year. */
const GDELT = { ...ACTORS, marks: { 1: /^\d+$/, 2: DAY, 5: /^\d{4}[.,]\d+$/ }, source: "7", target: "17" };
const CALLS = {
  name: "Asterisk's call records",
  noun: "call",
  network: "the caller and the called number meet at the start of each call",
  source: "2",
  target: "3",
};
const OUTCOME = /^(?:ANSWERED|NO ANSWER|BUSY|FAILED|CONGESTION|CANCEL)$/;
const BILLING = /^(?:DOCUMENTATION|BILLING|OMIT|\d|Unknown)$/;

/** Its two versions of IP have fields of their own, so no column holds all sources. */
export const NFDUMP_JSON: PostExport = {
  ...FLOWS,
  name: "nfdump's flows",
  marks: { "src4_addr|src6_addr": true, "dst4_addr|dst6_addr": true, "first|t_first": true },
  time: "first|t_first",
  author: "src4_addr|src6_addr",
  partners: "dst4_addr|dst6_addr",
  isLiteral: true,
  keepsSelfLoops: true,
};

export const ROW_EXPORTS: readonly RowExport[] = [
  {
    ...FLOWS,
    name: "a Zeek log",
    marks: { "id.orig_h|id_orig_h": true, "id.resp_h|id_resp_h": true, ts: true },
    files: /(?:^|\/)conn[._][^/]*$/,
    nobody: ["-", "(empty)"],
    source: "id.orig_h|id_orig_h",
    target: "id.resp_h|id_resp_h",
    time: "ts",
    end: "duration",
    text: "service|query|server_name|host",
  },
  {
    ...FLOWS,
    name: "nfdump's flows",
    marks: { "sa|srcAddr": true, "da|dstAddr": true, "ts|firstSeen": true },
    source: "sa|srcAddr",
    target: "da|dstAddr",
    time: "ts|firstSeen",
    end: "te|lastSeen|td|duration",
    trailer: [/^\W*(?:Summary|No match)/, 2],
  },
  { ...CALLS, marks: { 15: OUTCOME, 16: BILLING }, time: "10", end: "12" },
  // The sample layout of cdr_custom has the caller's id first, and the account after the billing.
  { ...CALLS, marks: { 14: OUTCOME, 15: BILLING }, time: "9", end: "11" },
  {
    ...FLOWS,
    name: "Kibana's export of flows",
    marks: { "@timestamp|'@timestamp|Time": true, "source.ip": true, "destination.ip": true },
    nobody: ["-", "'-", "(empty)", "(null)"],
    source: "source.ip",
    target: "destination.ip",
    time: "@timestamp|'@timestamp|Time",
    split: ",",
  },
  { ...GDELT, name: "GDELT 2 events", marks: { ...GDELT.marks, 60: /^\d{14}$/ }, time: "60", text: "61" },
  // Before April 2013 there is no link, and the day of adding is that on which the archive was made.
  { ...GDELT, name: "GDELT 1 events", marks: { ...GDELT.marks, 57: DAY, 58: /^/ }, time: "57", text: "58" },
  { ...GDELT, name: "GDELT 1 events", marks: { ...GDELT.marks, 57: DAY }, time: "2" },
  {
    ...ACTORS,
    name: "GDELT events",
    marks: { Actor1Name: true, Actor2Name: true, "DATEADDED|SQLDATE": true },
    source: "Actor1Name",
    target: "Actor2Name",
    time: "DATEADDED|SQLDATE",
    text: "SOURCEURL",
  },
];
