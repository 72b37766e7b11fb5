import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { createChartPool } from "../../src/charts/pool.js";
import { renderPng } from "../../src/charts/render.js";
import { startBot } from "../../src/server/bot.js";
import { startDiscordPlatform } from "../fakes/discord/platform.js";
import { startSlackPlatform } from "../fakes/slack/platform.js";
import { freePort, waitFor } from "../support/wait.js";

const workerFile = fileURLToPath(new URL("scripted-worker.mjs", import.meta.url));
const QUESTION = "compound principal:10000 rate:7% time:30y";
const ANSWER = "$76,122.55";

/** A bot whose one worker does what `script.next` says, and hands back the real chart when that is "draw". */
async function botOn(startPlatform, options) {
  const platform = await startPlatform();
  const pool = createChartPool({ threads: 1, workerFile, ...options });
  const script = { next: "draw" };
  const charts = {
    draw: async (chart, owner) => pool.draw({ title: script.next, png: await renderPng(chart) }, owner),
  };
  const bot = await startBot({ ...platform.settings(await freePort()), LOG_LEVEL: "silent" }, { charts });
  onTestFinished(async () => {
    await pool.close();
    await bot.stop();
    await platform.close();
  });
  /** Expects a chartless answer. The function that it returns stops the bot, and expects no second one. */
  async function expectNumbersOnce() {
    const message = await platform.ask("ann", QUESTION);
    expect(message.text).toContain(ANSWER);
    expect(message.images).toEqual([]);
    return async () => {
      await bot.stop();
      expect(platform.messages().filter(({ text }) => text.includes(ANSWER))).toHaveLength(1);
      expect(platform.violations).toEqual([]);
    };
  }
  return { platform, pool, script, expectNumbersOnce };
}

describe.each([
  ["Discord", () => startDiscordPlatform({ mode: "gateway" })],
  ["Slack with a public address", () => startSlackPlatform({ mode: "http", hasPublicUrl: true })],
  ["Slack with uploads", () => startSlackPlatform({ mode: "socket", hasPublicUrl: false })],
])("on %s", (_, startPlatform) => {
  it.each([
    ["crashes", "exit"],
    ["is stuck", "spin"],
  ])("the numbers arrive once when the chart worker %s, and charts come back", async (_, fault) => {
    const { platform, script, expectNumbersOnce } = await botOn(startPlatform, { drawMs: 400 });
    script.next = fault;
    const finish = await expectNumbersOnce();
    script.next = "draw";
    await waitFor(async () => (await platform.ask("bob", "compound principal:5 rate:1% time:2y")).images.length === 1);
    await finish();
  });

  it("the numbers arrive once, without waiting, when the queue is full", async () => {
    const { pool, expectNumbersOnce } = await botOn(startPlatform, { maxWaiting: 1, waitMs: 50_000, drawMs: 50_000 });
    const gate = new Int32Array(new SharedArrayBuffer(4));
    for (const owner of ["cy", "di"]) pool.draw({ title: "gate", gate }, owner).catch(() => undefined);
    const finish = await expectNumbersOnce();
    expect(pool.waiting()).toBe(1);
    await finish();
  });
});
