import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { findChromium, findFirefox } from "@tc/testing";
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { Reader } from "./reader.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const [DESKTOP, PHONE] = [
  { width: 1280, height: 800 },
  { width: 360, height: 700 },
];
export const isFirefox = process.env.TEST_BROWSER === "firefox";

/**
 * Starts a browser and serves the built demo, for the tests of one file. Any test fails if its page throws, opens a
 * dialog, or asks for anything but its own files.
 */
export function withBrowser() {
  const folder = mkdtempSync(join(tmpdir(), "tcover-e2e-"));
  let [faults, pages, isOnline]: [string[], Page[], boolean] = [[], [], true];
  let browser: Browser;
  const server = createServer(({ url, socket }, response) => {
    if (!isOnline) return void socket.destroy();
    const path = url === "/" ? "/index.html" : url;
    try {
      const body = readFileSync(new URL(`../dist${path}`, import.meta.url));
      response.writeHead(200, { "content-type": TYPES[extname(path)], "cache-control": "no-store" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    // Chromium does not start as root with its sandbox on.
    const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
    browser = await puppeteer.launch(
      isFirefox
        ? { browser: "firefox", executablePath: findFirefox() }
        : { executablePath: findChromium(), args: [...asRoot, "--disable-gpu", "--disable-quic"] },
    );
  });
  afterEach(async () => {
    const [seen, opened] = [faults, pages];
    [faults, pages, isOnline] = [[], [], true];
    for (const page of opened) await page.close();
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
    rmSync(folder, { recursive: true });
  });

  return {
    /** Opens the demo, or a file's URL. */
    async open(url = "", size = DESKTOP): Promise<Reader> {
      const demo = `http://127.0.0.1:${server.address().port}/`;
      const page = await browser.newPage();
      pages.push(page);
      page.setDefaultTimeout(40_000);
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
      page.on("request", (request) => {
        const isOwn = request.url().startsWith(demo) || /^(blob|data|file):/.test(request.url());
        if (!isOwn || request.method() !== "GET") faults.push(`${request.method()} ${request.url()}`);
      });
      await page.setViewport(size);
      await page.goto(new URL(url, demo).href);
      await page.waitForSelector(".tc-viewer");
      return new Reader(page);
    },
    /** Writes a file that lasts as long as the tests, and gives its path. */
    file(name: string, content: string | Uint8Array): string {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
    goOffline(): void {
      isOnline = false;
    },
  };
}
