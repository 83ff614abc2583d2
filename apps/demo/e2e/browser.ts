import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { findChromium } from "@tc/testing";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

/**
 * Serves the built page for the tests of one file, and gives them a way to open it. Any test fails if its page
 * throws, opens a dialog, or asks for anything but its own files.
 */
export function withBrowser(): (options?: { width?: number; url?: string }) => Promise<Page> {
  let server: PreviewServer;
  let browser: Browser;
  let faults: string[] = [];

  beforeAll(async () => {
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = faults;
    faults = [];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async ({ width = 1280, url = server.resolvedUrls.local[0] } = {}) => {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`));
    page.context().on("request", (request) => {
      const isOwn = request.url().startsWith(url) || /^(blob|data):/.test(request.url());
      if (!isOwn || request.method() !== "GET") faults.push(`${request.method()} ${request.url()}`);
    });
    await page.goto(url);
    return page;
  };
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** Waits until the text of an element, as it changes, holds some text or matches a pattern. */
export async function expectText(page: Page, selector: string, text: string | RegExp): Promise<void> {
  const read = async (): Promise<string> => (await page.locator(selector).allTextContents()).join("\n");
  await expect.poll(read, { timeout: 60_000 }).toMatch(text);
}

export async function openFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page.setInputFiles("input[type=file]", {
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });
  await expectText(page, ".reading strong, h2", name);
}

/** Presses a download button, and gives the file's text. */
export async function download(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

export function rowNames(page: Page): Promise<string[]> {
  return page.locator(".row .name").allTextContents();
}

/** Waits for the first run to end, and unfolds the solver's panels. */
export async function openSolver(page: Page): Promise<void> {
  await page.locator(".tc-findings").waitFor();
  await page.locator(".solver > summary").click();
}

export async function solveWithoutPrice(page: Page): Promise<void> {
  await openSolver(page);
  await page.fill("[name=price]", "");
  await button(page, "Solve").click();
}
