import { onTestFinished } from "vitest";
import { startDiscordPlatform } from "../fakes/discord/platform.js";
import { startSlackPlatform } from "../fakes/slack/platform.js";
import { startBotProcess } from "../support/bot-process.js";
import { freePort } from "../support/wait.js";

/** Both fakes, and the settings that point one bot at them. */
export async function startPlatforms(transport: "sockets" | "http") {
  const isHttp = transport === "http";
  const discord = await startDiscordPlatform({ mode: isHttp ? "http" : "gateway" });
  const slack = await startSlackPlatform({ mode: isHttp ? "http" : "socket", hasPublicUrl: true });
  onTestFinished(async () => void (await Promise.all([discord.close(), slack.close()])));
  const port = await freePort();
  const env = { ...discord.settings(port), ...slack.settings(port), HOST: "127.0.0.1", PORT: String(port) };
  return { discord, slack, port, env };
}

export async function startProcess(env: Record<string, string>) {
  const bot = await startBotProcess(env);
  onTestFinished(async () => void (await bot.stop("SIGKILL")));
  return bot;
}
