// One reading in a process of its own. It takes a path and the options as JSON, and prints its time and peak memory.
import { readTemporalGraphFile } from "@tc/io/node";
import { peakBytes, timed } from "./measure.js";

const { seconds } = await timed(() => readTemporalGraphFile(process.argv[2], JSON.parse(process.argv[3])));
console.log(JSON.stringify({ seconds, bytes: peakBytes() }));
