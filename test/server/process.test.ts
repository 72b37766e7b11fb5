import { expect, test } from "vitest";
import { runCli } from "../support/bot-process.js";
import { freePort, waitFor } from "../support/wait.js";
import { startPlatforms, startProcess } from "./platforms.js";

const QUESTION = "10k at 7% for 30 years";
const ANSWER = "$76,122.55";

const readiness = async (port: number) => (await fetch(`http://127.0.0.1:${port}/readyz`)).json();

test.each(["sockets", "http"])("one process serves both over %s, and logs no token or figure", async (transport) => {
  const { discord, slack, env } = await startPlatforms(transport);
  const bot = await startProcess(env);
  expect(await readiness(bot.port)).toEqual({ ready: true, platforms: { discord: true, slack: true } });
  expect((await fetch(`http://127.0.0.1:${bot.port}/`)).status).toBe(404);

  for (const platform of [discord, slack]) {
    const message = await platform.ask("ada", QUESTION);
    expect(message.text).toContain(ANSWER);
    expect(message.images[0].png.toString("latin1", 1, 4)).toBe("PNG");
    expect((await platform.ask("ada", "987,654 wombats")).onlyFor).toBe("ada");
    expect(platform.violations).toEqual([]);
  }
  expect(await bot.stop()).toBe(0);

  const secrets = Object.keys(env).flatMap((name) => (/TOKEN|SECRET/.test(name) ? env[name] : []));
  expect(secrets).toHaveLength(3);
  for (const text of [...secrets, "10k", "76,122", "76122.55", "987,654", "wombats", "/charts/"]) {
    expect(bot.output()).not.toContain(text);
  }
  for (const line of bot.output().trimEnd().split("\n")) {
    expect(Object.keys(JSON.parse(line))).toEqual(expect.arrayContaining(["level", "time", "msg"]));
  }
});

test.each([
  ["discord", "DISCORD_TOKEN", "slack"],
  ["slack", "SLACK_BOT_TOKEN", "discord"],
  ["discord", "DISCORD_API_URL", "slack"],
  ["slack", "SLACK_API_URL", "discord"],
])("when %s fails by its %s, %s is served", async (failing, name, serving) => {
  const platforms = await startPlatforms("sockets");
  const wrong = name.endsWith("URL") ? `http://127.0.0.1:${await freePort()}/api` : `${platforms.env[name]}0`;
  const bot = await startProcess({ ...platforms.env, [name]: wrong });
  expect((await platforms[serving].ask("ada", QUESTION)).text).toContain(ANSWER);
  expect(await readiness(bot.port)).toEqual({ ready: true, platforms: { [failing]: false, [serving]: true } });
  expect(bot.output()).toContain(name.endsWith("URL") ? "will try again" : name);
  expect(bot.output()).not.toContain(wrong);
  expect(await bot.stop()).toBe(0);
});

test("when every platform refuses its token, the process says so and exits with 2", async () => {
  const { env } = await startPlatforms("sockets");
  const bot = runCli(["serve"], { ...env, DISCORD_TOKEN: "a.b.c", SLACK_BOT_TOKEN: "xoxb-0", LOG_LEVEL: "silent" });
  expect(await bot.exited).toBe(2);
  expect(bot.output()).toMatch(/^.*DISCORD_TOKEN.*\n.*SLACK_BOT_TOKEN.*\n$/);
});

test("a half-given setting in a UTF-16 .env stops the start with one sentence", async () => {
  const bot = runCli(["serve"], {}, Buffer.from("\ufeffDISCORD_GUILD_ID=123\r\n", "utf16le"));
  expect(await bot.exited).toBe(2);
  expect(bot.output()).toMatch(/^DISCORD_TOKEN is missing.*Reset Token.*\n$/);
});

test("with nothing set, the playground is served on loopback, and no SDK is loaded", async () => {
  const bot = runCli(["serve"], { PORT: "0", NODE_DEBUG: "module" });
  await waitFor(() => /playground at http:\/\/127\.0\.0\.1:\d+/.test(bot.output())).finally(() => bot.stop("SIGINT"));
  expect(await bot.exited).toBe(0);
  expect(bot.output()).toMatch(/node_modules[\\/]+pino/);
  expect(bot.output()).not.toMatch(/node_modules[\\/]+(discord\.js|@slack|pg\b)/);
});
