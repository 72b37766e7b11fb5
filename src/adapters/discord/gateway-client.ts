import { setTimeout as sleep } from "node:timers/promises";
import {
  type APIGatewayBotInfo,
  Client,
  type IIdentifyThrottler,
  Options,
  SimpleIdentifyThrottler,
  SimpleShardingStrategy,
} from "discord.js";
import type { Log } from "../adapter.js";
import type { DiscordSettings } from "../platform-settings.js";
import { restOptions } from "./api.js";
import type { LoginBudget } from "./login-budget.js";

const WORTH_A_WARNING_MS = 30_000;

async function budgetedLogins(
  fetchInfo: () => Promise<APIGatewayBotInfo>,
  budget: LoginBudget,
  log: Log,
): Promise<IIdentifyThrottler> {
  let known = await fetchInfo();
  budget.update(known.session_start_limit, Date.now());
  const spacing = new SimpleIdentifyThrottler(known.session_start_limit.max_concurrency);
  return {
    // Nothing but an abort may be thrown from here: after any other error the library logs in regardless.
    async waitForIdentify(shardId: number, signal: AbortSignal): Promise<void> {
      // The library returns the same answer until the allowance has been renewed.
      const info = await fetchInfo().catch(() => known);
      if (info !== known) budget.update(info.session_start_limit, Date.now());
      known = info;
      const waitMs = budget.waitMs(shardId, Date.now());
      if (waitMs > WORTH_A_WARNING_MS) {
        log.warn(
          { platform: "discord", shard: shardId, seconds: Math.round(waitMs / 1000) },
          "Waiting before the next login, to keep within Discord's daily allowance",
        );
      }
      await sleep(waitMs, undefined, { signal, ref: false });
      await spacing.waitForIdentify(shardId, signal);
      signal.throwIfAborted();
      budget.spend(shardId, Date.now());
    },
  };
}

/** A client with no intents and no caches, on as many shards as Discord asks for. */
export function createClient(settings: DiscordSettings, budget: LoginBudget, log: Log): Client {
  let isDestroyed = false;
  return new Client({
    intents: [],
    shards: "auto",
    rest: restOptions(settings),
    makeCache: Options.cacheWithLimits({ UserManager: 0, GuildMemberManager: 0, MessageManager: 0 }),
    ws: {
      buildIdentifyThrottler: (manager) => budgetedLogins(() => manager.fetchGatewayInformation(), budget, log),
      buildStrategy: (manager) => {
        // A shard that is destroyed between two connections still makes the next one, and lives on
        // unowned. It looks up its session first, so that is where it is stopped.
        const { retrieveSessionInfo } = manager.options;
        manager.options.retrieveSessionInfo = (id) => (isDestroyed ? new Promise(() => {}) : retrieveSessionInfo(id));
        const strategy = new SimpleShardingStrategy(manager);
        const destroy = manager.destroy.bind(manager);
        manager.destroy = async (options) => {
          isDestroyed = true;
          await destroy(options);
        };
        return strategy;
      },
    },
  });
}
