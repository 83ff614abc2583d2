#!/usr/bin/env node
import { requireNode } from "./require-node.js";

requireNode(new URL("../package.json", import.meta.url));
import("../dist/main.js");
