// A user's program. The release check copies it beside the installed tarballs, checks its types and runs it.
import assert from "node:assert/strict";
import { lowerBound, verifyCertificate } from "@tc/bound";
import { exact } from "@tc/exact";
import { feedbackVertexSet } from "@tc/fvs";
import { planted } from "@tc/generate";
import { inner } from "@tc/inner";
import { readTemporalGraph } from "@tc/io";
import { lpApprox } from "@tc/lp-approx";
import { minMax } from "@tc/min-max";
import { type Solution, verifyTimeline } from "@tc/model";
import { oneEdgeApprox } from "@tc/one-edge";
import { plotTimeline } from "@tc/plot";
import { preprocess } from "@tc/preprocess";
import { search } from "@tc/search";
import { solve } from "@tc/solve";
import graphology from "graphology";

// Node finds only the default export of graphology 0.25.
const graph = new graphology.MultiUndirectedGraph();
for (const name of ["ana", "bo"]) graph.addNode(name);
for (const time of [1, 4, 9]) graph.addEdge("ana", "bo", { time });

const best: Solution[] = [await solve(graph, { timeLimit: 5 }), await search(graph), await exact(graph)];
const others: Solution[] = [inner(graph), minMax(graph), oneEdgeApprox(graph), await lpApprox(graph)];
for (const { span } of best) assert.equal(span, 3);
for (const { timeline } of [...best, ...others]) assert.ok(verifyTimeline(graph, timeline).valid);

assert.equal(verifyCertificate(graph, (await lowerBound(graph)).certificate).lowerBound, 3);
assert.equal(feedbackVertexSet(graph).length, 1);
assert.equal(preprocess(graph).core.size, 3);
assert.match(plotTimeline(graph, best[0]), /<svg/);

const instance = planted({ vertices: 200 });
const read = await readTemporalGraph([...instance.csv()].join(""));
const onThreads = await solve(read.graph, { threads: 2, timeLimit: 1 });
assert.ok(verifyTimeline(instance.graph, onThreads.timeline).valid);

// @ts-expect-error The types must be real ones, not `any`.
await assert.rejects(solve(graph, { objective: "mean" }));
