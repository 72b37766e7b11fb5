import { setTimeout as sleep } from "node:timers/promises";
import {
  type Client,
  DiscordjsError,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  Status,
} from "discord.js";
import type { Services, SettingsError } from "../adapter.js";
import { faultFacts } from "../faults.js";
import { endsInTime } from "../in-time.js";
import type { DiscordSettings } from "../platform-settings.js";
import { badToken } from "./application.js";
import { createClient } from "./gateway-client.js";
import type { Handler } from "./handler.js";
import { parseInteraction } from "./interaction.js";
import { LoginBudget } from "./login-budget.js";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 5 * 60_000;
const CLOSING_MS = 2000;

/** Keeps the bot on Discord's gateway. The library resumes dropped connections; this deals with the rest. */
export class Gateway {
  private readonly budget = new LoginBudget();
  private readonly closing = new AbortController();
  private client: Client | undefined;
  private login: Promise<unknown> | undefined;
  private refusal: SettingsError | undefined;
  private retryMs = FIRST_RETRY_MS;

  constructor(
    private readonly settings: DiscordSettings,
    private readonly services: Services,
    private readonly handle: Handler,
  ) {}

  /** A login that is slow goes on, and the next call waits for it rather than spend another. */
  async connect(): Promise<void> {
    if (this.refusal) throw this.refusal;
    this.closing.signal.throwIfAborted();
    this.login ??= this.logIn();
    if (!(await endsInTime(this.settings.timeoutMs, this.login))) throw new Error("Discord's gateway is not ready yet");
  }

  isReady(): boolean {
    return this.client?.isReady() === true && this.client.ws.shards.every((shard) => shard.status === Status.Ready);
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.dropClient();
  }

  private async logIn(): Promise<void> {
    const { log, meter } = this.services;
    const client = createClient(this.settings, this.budget, log);
    let hasLoggedIn = false;
    this.client = client;
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (payload: unknown) => {
      const interaction = parseInteraction(payload);
      if (interaction) void this.handle(interaction, { at: performance.now() });
      else meter.count("discord", "refused");
    });
    const report = (error: unknown): void => log.warn({ platform: "discord", ...faultFacts(error) }, "Gateway fault");
    client.on(Events.Error, report).on(Events.ShardError, report);
    client.on(Events.ShardResume, (shard) => log.info({ platform: "discord", shard }, "Gateway resumed"));
    client.on(Events.ShardDisconnect, ({ code }) => {
      if (code === GatewayCloseCodes.AuthenticationFailed) this.refusal = badToken();
      if (hasLoggedIn && this.client === client) void this.recover(code);
    });
    try {
      const ready = new Promise((resolve) => client.once(Events.ClientReady, resolve));
      await client.login(this.settings.token);
      hasLoggedIn = true;
      await ready;
    } catch (error) {
      if (error instanceof DiscordjsError && error.code === DiscordjsErrorCodes.TokenInvalid) this.refusal = badToken();
      await this.dropClient();
      throw this.refusal ?? error;
    }
  }

  /** After a close that the library treats as final, such as a demand for more shards. */
  private async recover(code: number): Promise<void> {
    const { log } = this.services;
    const { signal } = this.closing;
    log.warn({ platform: "discord", code }, "Discord closed the gateway");
    await this.dropClient();
    while (!signal.aborted && !this.refusal) {
      try {
        await sleep(this.retryMs, undefined, { signal });
        this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
        return await this.connect();
      } catch (error) {
        if (!signal.aborted) log.warn({ platform: "discord", ...faultFacts(error) }, "The gateway is still down");
      }
    }
    if (this.refusal) log.error({ platform: "discord" }, this.refusal.message);
  }

  private async dropClient(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    this.login = undefined;
    // A dead connection never confirms that it has closed.
    if (client) await endsInTime(CLOSING_MS, client.destroy());
  }
}
