import { DiscordAPIError, InteractionType } from "discord.js";
import { APOLOGY, notice, type Reply, type TableFile } from "../../reply/reply.js";
import type { Services } from "../adapter.js";
import { faultFacts } from "../faults.js";
import { type Exchange, isOver } from "./exchange.js";
import { type Interaction, isAllowed, userIdOf } from "./interaction.js";
import { type OutgoingMessage, toFileMessage, toMessage, type View } from "./message.js";
import { DEFERRED_UPDATE, deferredMessage, messageResponse } from "./responses.js";
import { readByline } from "./stored-text.js";
import type { Turns } from "./turns.js";

export type Result = "answered" | "chartless" | "mistake" | "failed";

/** One way of saying a reply, and what it counts as if it is the one that arrives. */
interface Version {
  readonly message: () => OutgoingMessage;
  readonly result: Result;
}

const NO_CHART = "The chart could not be shown this time.";
const NO_CHART_PERMISSION = "Charts need the Attach Files permission in this channel.";
const NO_FILE = notice(
  "Discord did not take the file.",
  "The bot may lack the Attach Files permission here. Ask it again in a direct message.",
);

/** Gets one reply to its reader, in the best form that Discord will take. */
export class Delivery {
  constructor(
    private readonly services: Services,
    private readonly interaction: Interaction,
    private readonly exchange: Exchange,
  ) {}

  async send(reply: Reply): Promise<Result> {
    const isShared = !reply.isPrivate && this.interaction.type !== InteractionType.ApplicationCommand;
    const view = this.view(isShared ? userIdOf(this.interaction) : undefined);
    if (reply.chart === undefined) return this.sendAtOnce(reply, view);
    await this.exchange.acknowledge(deferredMessage(reply.isPrivate));
    const png = await this.draw(reply);
    return this.edit([...this.versions(reply, view, png), this.notice(APOLOGY)]);
  }

  async replace(reply: Reply, turns: Turns): Promise<Result> {
    const { message } = this.interaction;
    if (message === undefined || (reply.isPrivate && !message.isPrivate)) return this.send(reply);
    const usual = this.view(readByline(message.text));
    const view: View = message.isDisplay ? { ...usual, layout: "display" } : usual;
    const drawn = this.exchange.acknowledge(DEFERRED_UPDATE).then(() => this.draw(reply));
    // The turn is taken on arrival, so the last click wins however long each chart takes.
    const [, result] = await Promise.all([drawn, turns.take(message.id, () => this.update(reply, view, drawn))]);
    return result;
  }

  async sendFile(file: TableFile): Promise<Result> {
    if (Buffer.byteLength(file.content) > this.interaction.attachment_size_limit) {
      return this.send(notice("This table is larger than Discord allows here.", "Try a shorter time."));
    }
    await this.exchange.acknowledge(deferredMessage(true));
    return this.edit([{ message: () => toFileMessage(file), result: "answered" }, this.notice(NO_FILE)]);
  }

  private view(askedBy: string | undefined): View {
    const layout = isAllowed(this.interaction, "EmbedLinks") ? "embed" : "text";
    return { layout, commands: this.services.router.commands, askedBy };
  }

  private async draw({ chart }: Reply): Promise<Buffer | undefined> {
    if (chart === undefined || !isAllowed(this.interaction, "AttachFiles")) return undefined;
    try {
      return await this.services.charts.draw(chart, userIdOf(this.interaction));
    } catch (error) {
      this.warn(error, "A reply goes without its chart");
      return undefined;
    }
  }

  /** From the best to the plainest. */
  private versions(reply: Reply, view: View, png?: Buffer): Version[] {
    const whole = reply.kind === "error" ? "mistake" : "answered";
    const excuse = isAllowed(this.interaction, "AttachFiles") ? NO_CHART : NO_CHART_PERMISSION;
    const chartless = reply.chart ? { ...reply, notes: [...reply.notes, excuse] } : reply;
    const layouts: View["layout"][] = view.layout === "embed" ? ["embed", "text"] : [view.layout];
    const versions: Version[] = [];
    for (const layout of layouts) {
      if (png) versions.push({ message: () => toMessage(reply, { ...view, layout, png }), result: whole });
      versions.push({
        message: () => toMessage(chartless, { ...view, layout }),
        result: reply.chart ? "chartless" : whole,
      });
    }
    return versions;
  }

  private notice(reply: Reply): Version {
    return { message: () => toMessage(reply, { layout: "text", commands: [] }), result: "failed" };
  }

  private sendAtOnce(reply: Reply, view: View): Promise<Result> {
    return this.firstTaken(
      [...this.versions(reply, view), this.notice(APOLOGY)],
      ({ message, result }) =>
        this.exchange.acknowledge(messageResponse(message().body, reply.isPrivate || result === "failed")),
      // After anything but a refusal, the time for a first response has run out.
      (error) => error instanceof DiscordAPIError && !isOver(error),
    );
  }

  /** An update that fails leaves the old answer standing, and apologises beside it. */
  private async update(reply: Reply, view: View, drawn: Promise<Buffer | undefined>): Promise<Result> {
    const png = await drawn;
    try {
      return await this.edit(this.versions(reply, view, png));
    } catch (error) {
      this.warn(error, "Discord did not take an update");
      await this.exchange.followUpPrivately(this.notice(APOLOGY).message());
      return "failed";
    }
  }

  private edit(versions: readonly Version[]): Promise<Result> {
    return this.firstTaken(
      versions,
      ({ message }) => this.exchange.edit(message()),
      (error) => !isOver(error),
    );
  }

  private async firstTaken(
    versions: readonly Version[],
    offer: (version: Version) => Promise<void>,
    canGoOn: (error: unknown) => boolean,
  ): Promise<Result> {
    for (const version of versions) {
      try {
        await offer(version);
        return version.result;
      } catch (error) {
        if (version === versions.at(-1) || !canGoOn(error)) throw error;
        this.warn(error, "Discord did not take a reply, so a plainer one follows");
      }
    }
    return "failed";
  }

  private warn(error: unknown, text: string): void {
    this.services.log.warn({ platform: "discord", ...faultFacts(error) }, text);
  }
}
