import { readFileSync } from "node:fs";
import { basename } from "node:path";
import axe from "axe-core";
import type { ElementHandle, KeyInput, Page } from "puppeteer-core";
import { expect } from "vitest";

/** What a person does on a page, and sees there. It waits for what is on the page, never for time. */
export class Reader {
  constructor(readonly page: Page) {}

  /** Of the elements that are displayed. */
  texts(selector: string): Promise<string[]> {
    return this.page.$$eval(selector, (all) =>
      all.filter((each) => each.getClientRects().length > 0).map((each) => each.textContent),
    );
  }

  async sees(selector: string, text: string | RegExp): Promise<void> {
    await expect.poll(async () => (await this.texts(selector)).join("\n"), { message: selector }).toMatch(text);
  }

  /** Waits until the demo has no step under way. */
  async settles(): Promise<void> {
    await expect.poll(() => this.texts(".progress, [aria-busy=true]")).toEqual([]);
  }

  /** The first that is displayed, and has a text or a label that begins so. */
  async find(selector: string, name = ""): Promise<ElementHandle> {
    const found = await this.page.waitForFunction(
      (selector, name) =>
        [...document.querySelectorAll(selector)].find(
          (each) => each.getClientRects().length > 0 && (each.ariaLabel ?? each.textContent).trim().startsWith(name),
        ),
      { polling: 30 },
      selector,
      name,
    );
    return found as ElementHandle;
  }

  /** Presses a button by keyboard, which a panel that has just appeared above it cannot make miss. */
  async use(name: string, within = ""): Promise<void> {
    await (await this.find(`${within} :is(button, summary)`, name)).press("Enter");
  }

  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async fill(selector: string, text: string): Promise<void> {
    await (await this.find(selector)).evaluate((input: HTMLInputElement) => {
      input.focus();
      input.select();
    });
    await (text === "" ? this.press("Backspace") : this.page.keyboard.type(text));
  }

  async choose(selector: string, value: string): Promise<void> {
    expect(await (await this.find(selector)).select(value)).toEqual([value]);
  }

  async search(text: string): Promise<void> {
    await this.fill("[role=combobox]", text);
    await this.press("Enter");
  }

  value(selector: string): Promise<string> {
    return this.page.$eval(selector, (input: HTMLInputElement) => input.value);
  }

  focused(): Promise<string> {
    return this.page.evaluate(() =>
      document.activeElement === document.body
        ? "nothing"
        : (document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  }

  box(selector: string): Promise<{ x: number; y: number; width: number; height: number }> {
    return this.page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  }

  /** In the window, and under nothing else, once the next frame is drawn. */
  isOnScreen(selector: string): Promise<boolean> {
    return this.page.$eval(selector, async (element) => {
      await new Promise(requestAnimationFrame);
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  }

  async upload(name: string, ...paths: string[]): Promise<void> {
    await (await this.page.$(`input[name=${name}]`)).uploadFile(...paths);
  }

  /** Chromium takes a drag from outside, as the desktop sends it. Firefox's driver has no such command, so there the events are dispatched. */
  async drop(...paths: string[]): Promise<void> {
    if (process.env.TEST_BROWSER !== "firefox") {
      const session = await this.page.createCDPSession();
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      for (const type of ["dragEnter", "dragOver", "drop"] as const)
        await session.send("Input.dispatchDragEvent", { type, x: 20, y: 20, data });
      return;
    }
    const files = paths.map((path) => [basename(path), [...readFileSync(path)]] as const);
    await this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      for (const type of ["dragenter", "dragover", "drop"])
        document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    }, files);
  }

  /** Presses a download button, and gives the text of the file that the page hands to the browser. */
  async download(name: string, within = ".workbench > .downloads"): Promise<string> {
    await this.page.evaluate(() => {
      globalThis.saved = undefined;
      HTMLAnchorElement.prototype.click = function (): void {
        globalThis.saved = this.href;
      };
    });
    await this.use(name, within);
    await this.page.waitForFunction(() => globalThis.saved, { polling: 30 });
    return this.page.evaluate(async () => (await fetch(globalThis.saved)).text());
  }

  /** Nothing sticks out of the window, and axe-core finds nothing serious. */
  async findsNoBarrier(): Promise<void> {
    if (!(await this.page.evaluate("globalThis.axe !== undefined"))) await this.page.evaluate(axe.source);
    const found = await this.page.evaluate(async () => {
      const { violations } = await globalThis.axe.run({ resultTypes: ["violations"] });
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      const excess = document.documentElement.scrollWidth - document.documentElement.clientWidth;
      return {
        excess,
        faults: serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
      };
    });
    expect(found).toEqual({ excess: 0, faults: [] });
  }
}
