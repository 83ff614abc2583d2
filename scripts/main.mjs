// Where npm's commands start. An old Node would fail on the other scripts' imports before it could be told why.
import { requireNode } from "../apps/cli/bin/require-node.js";

requireNode(new URL("../package.json", import.meta.url));
import("./workspace.mjs");
