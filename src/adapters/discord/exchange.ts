import {
  type APIInteractionResponse,
  RESTJSONErrorCodes as Codes,
  InteractionResponseType,
  RateLimitError,
  RequestMethod,
  Routes,
} from "discord.js";
import { type DiscordApi, hasCode } from "./api.js";
import type { Interaction } from "./interaction.js";
import { LIMITS } from "./limits.js";
import type { OutgoingMessage } from "./message.js";
import { withVisibility } from "./responses.js";

/** How an interaction arrived. */
export interface Arrival {
  /** On the clock of `performance.now()`. */
  readonly at: number;
  /** Sends the first response as the body of Discord's own request, in HTTP mode. */
  readonly answerInline?: (response: APIInteractionResponse) => void;
  /** Called once the first response has gone, by either way. */
  readonly onAcknowledged?: () => void;
}

const DEFERRALS: readonly InteractionResponseType[] = [
  InteractionResponseType.DeferredChannelMessageWithSource,
  InteractionResponseType.DeferredMessageUpdate,
];

/** The rest go to the callback endpoint even in HTTP mode, since only there is a refusal reported. */
const INLINE_TYPES = [...DEFERRALS, InteractionResponseType.ApplicationCommandAutocompleteResult];

const FIRST_RESPONSE_PATIENCE = { pausesMs: [50, 200, 500], timeoutMs: LIMITS.firstResponseMs - 1000 };
const EDIT_PAUSES_MS = [250, 1000];
/** Discord can take some seconds to learn of a response that was sent inline. */
const INLINE_EDIT_PAUSES_MS = [250, 500, 1000, 3000, 5000];

/** Whether nothing more can be said in answer to this interaction. A rate limit gets here only once waiting has failed. */
export function isOver(error: unknown): boolean {
  if (error instanceof RateLimitError) return true;
  return hasCode(
    error,
    Codes.UnknownInteraction,
    Codes.InteractionHasAlreadyBeenAcknowledged,
    Codes.UnknownWebhook,
    Codes.InvalidWebhookToken,
    Codes.UnknownMessage,
  );
}

/** The calls that answer one interaction. Only those that cannot make a second message are repeated. */
export class Exchange {
  private wasInline = false;

  constructor(
    private readonly api: DiscordApi,
    private readonly interaction: Interaction,
    private readonly arrival: Arrival,
  ) {}

  async acknowledge(response: APIInteractionResponse): Promise<void> {
    const { answerInline, onAcknowledged } = this.arrival;
    if (answerInline && INLINE_TYPES.includes(response.type)) {
      answerInline(response);
      this.wasInline = true;
    } else {
      await this.callBack(response);
    }
    onAcknowledged?.();
  }

  async edit({ body, files }: OutgoingMessage): Promise<void> {
    const { application_id, token } = this.interaction;
    const fullRoute = Routes.webhookMessage(application_id, token, "@original");
    await this.api.request(
      { method: RequestMethod.Patch, fullRoute, body, files: [...files], auth: false },
      { pausesMs: EDIT_PAUSES_MS, notFoundPausesMs: this.wasInline ? INLINE_EDIT_PAUSES_MS : [] },
    );
  }

  async followUpPrivately({ body }: OutgoingMessage): Promise<void> {
    const fullRoute = Routes.webhook(this.interaction.application_id, this.interaction.token);
    await this.api.request(
      { method: RequestMethod.Post, fullRoute, body: withVisibility(body, true), auth: false },
      { pausesMs: [] },
    );
  }

  private async callBack(body: APIInteractionResponse): Promise<void> {
    const fullRoute = Routes.interactionCallback(this.interaction.id, this.interaction.token);
    let mayHaveArrived = false;
    const onDoubt = (): void => {
      mayHaveArrived = true;
    };
    try {
      await this.api.request(
        { method: RequestMethod.Post, fullRoute, body, auth: false },
        { ...FIRST_RESPONSE_PATIENCE, onDoubt },
      );
    } catch (error) {
      // If a deferral did arrive, only the edit will end its "thinking…"; if not, the edit fails harmlessly.
      if (mayHaveArrived && DEFERRALS.includes(body.type)) return;
      // Without an earlier try of ours, "already acknowledged" means that another process has it.
      if (!(mayHaveArrived && hasCode(error, Codes.InteractionHasAlreadyBeenAcknowledged))) throw error;
    }
  }
}
