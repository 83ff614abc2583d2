import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { usersEnvironment } from "../src/run.js";

export const HOST = "127.0.0.1";

async function listen(listener?: RequestListener): Promise<{ server: Server; port: number }> {
  const server = createServer(listener).listen(0, HOST);
  await once(server, "listening");
  return { server, port: (server.address() as AddressInfo).port };
}

/** Serves a folder until the test ends, and gives its URL. */
export async function serveFolder(folder: string, headers: Record<string, string> = {}): Promise<string> {
  const { server, port } = await listen((request, response) => {
    const path = request.url === "/" ? "index.html" : new URL(request.url, `http://${HOST}`).pathname;
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    readFile(join(folder, path)).then(
      (content) => response.writeHead(200, { "content-type": type, ...headers }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  onTestFinished(() => void server.close());
  return `http://${HOST}:${port}/`;
}

/** Runs a server program on a free port until the test ends, and gives its URL once it answers. */
export async function startServer(command: string, argsFor: (port: number) => string[], cwd: string): Promise<string> {
  const { server, port } = await listen();
  await once(server.close(), "close");
  const child = spawn(command, argsFor(port), { cwd, env: usersEnvironment() });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  const url = `http://${HOST}:${port}/`;
  while (!(await fetch(url).catch(() => undefined))) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`${command} ended:\n${output}`);
    await setTimeout(100);
  }
  return url;
}
