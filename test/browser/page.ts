import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { type BotProcess, startBotProcess } from "../support/bot-process.js";

const SCREENSHOTS = join(tmpdir(), "compound-bot-screenshots");

function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Install Chromium, or set CHROMIUM_PATH.");
  return found;
}

/** Runs the built bot and a browser for one test file. A page fails its test on any error or outside request. */
export function usePlayground() {
  let bot: BotProcess;
  let browser: Browser;
  beforeAll(async () => {
    bot = await startBotProcess({});
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => Promise.all([browser?.close(), bot?.stop()]));

  return async function open(options: BrowserContextOptions = {}): Promise<Page> {
    const origin = `http://127.0.0.1:${bot.port}`;
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ locale: "en-US", permissions, ...options });
    const page = await context.newPage();
    const troubles: string[] = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => /Security Policy|Trusted/.test(message.text()) && troubles.push(message.text()));
    page.on("request", (request) => request.url().startsWith(origin) || troubles.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(origin);
    await page.locator("#examples button").first().waitFor();
    return page;
  };
}

/** Does something that adds a reply, and gives that reply. */
export async function nextReply(page: Page, action: () => Promise<unknown>) {
  const reply = page.getByRole("article").nth(await page.getByRole("article").count());
  await action();
  await reply.waitFor();
  return reply;
}

export function ask(page: Page, text: string) {
  return nextReply(page, async () => {
    await page.getByLabel("Your question").fill(text);
    await page.keyboard.press("Enter");
  });
}

/** Leaves a picture in the temporary folder, to be looked at. */
export async function screenshot(page: Page, name: string): Promise<void> {
  mkdirSync(SCREENSHOTS, { recursive: true });
  await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
}
