import { setTimeout as sleep } from "node:timers/promises";
import { DiscordAPIError, type InternalRequest, RateLimitError, REST, type RESTOptions } from "discord.js";
import type { DiscordSettings } from "../platform-settings.js";

export interface Patience {
  /** The pause before each further try after a 5xx or silence. */
  readonly pausesMs: readonly number[];
  readonly timeoutMs?: number;
  /** The same after a 404. Any other refusal is final. */
  readonly notFoundPausesMs?: readonly number[];
  /** Called when a try ends without word of whether Discord acted on it. */
  readonly onDoubt?: () => void;
}

const LONGEST_RATE_LIMIT_MS = 60_000;
const RATE_LIMIT_TRIES = 5;

export function restOptions({ apiUrl, timeoutMs }: DiscordSettings): Partial<RESTOptions> {
  return { ...(apiUrl && { api: apiUrl }), timeout: timeoutMs, retries: 0, rejectOnRateLimit: () => true };
}

export function hasCode(error: unknown, ...codes: readonly number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Discord's REST API. The library would retry at once, and after a 429 without end, so retries are made here. */
export class DiscordApi {
  private readonly rest: REST;

  constructor(private readonly settings: DiscordSettings) {
    this.rest = new REST({
      ...restOptions(settings),
      // Replies are exempt from the global limit, and each leaves a queue behind until it is swept.
      globalRequestsPerSecond: Number.POSITIVE_INFINITY,
      handlerSweepInterval: 10_000,
    }).setToken(settings.token);
  }

  async request(request: InternalRequest, patience: Patience): Promise<unknown> {
    const pauses = [...patience.pausesMs];
    const notFoundPauses = [...(patience.notFoundPausesMs ?? [])];
    let rateLimits = 0;
    for (;;) {
      try {
        return await this.once(
          request,
          Math.min(this.settings.timeoutMs, patience.timeoutMs ?? Number.POSITIVE_INFINITY),
        );
      } catch (error) {
        if (error instanceof RateLimitError) {
          rateLimits += 1;
          if (rateLimits >= RATE_LIMIT_TRIES || error.retryAfter > LONGEST_RATE_LIMIT_MS) throw error;
          await sleep(error.retryAfter);
          continue;
        }
        const isRefusal = error instanceof DiscordAPIError;
        if (isRefusal && error.status !== 404) throw error;
        if (!isRefusal) patience.onDoubt?.();
        const pause = (isRefusal ? notFoundPauses : pauses).shift();
        if (pause === undefined) throw error;
        await sleep(pause);
      }
    }
  }

  close(): void {
    this.rest.clearHashSweeper();
    this.rest.clearHandlerSweeper();
  }

  /** The library's own timeout ends with the headers; this one covers the body too. */
  private async once(request: InternalRequest, timeoutMs: number): Promise<unknown> {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), timeoutMs);
    try {
      return await this.rest.request({ ...request, signal: controller.signal });
    } finally {
      clearTimeout(timer);
    }
  }
}
