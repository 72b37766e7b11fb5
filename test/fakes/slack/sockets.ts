import { WebSocketServer } from "ws";
import type { State } from "./state.js";

/** Slack's side of Socket Mode. */
export class Sockets {
  /** Connections that can be sent a payload, oldest first. */
  open = [];
  opened = 0;
  greets = true;
  private readonly server;
  private readonly awaited = new Map();

  constructor(
    httpServer,
    private readonly state: State,
  ) {
    this.server = new WebSocketServer({ server: httpServer, path: "/link" });
    this.server.on("connection", (socket) => {
      this.opened += 1;
      socket.on("error", () => socket.terminate());
      if (!this.greets) return;
      if (this.open.push(socket) > 10) state.violations.push("more than ten sockets");
      socket.on("close", () => this.forget(socket));
      socket.on("message", (data) => {
        const { envelope_id, payload } = JSON.parse(String(data));
        if (!this.awaited.has(envelope_id)) state.violations.push("an acknowledgement of nothing, or a second one");
        this.awaited.get(envelope_id)?.(Object.keys(payload ?? {}).length > 0 ? payload : undefined);
        this.awaited.delete(envelope_id);
      });
      socket.send(JSON.stringify({ type: "hello", num_connections: this.open.length }));
    });
  }

  /** Resolves with the acknowledgement's payload. */
  send(type, payload, retry = 0) {
    const socket = this.open.at(-1);
    if (!socket) throw new Error("The bot has no socket open.");
    const envelope_id = this.state.nextId("E");
    const accepts_response_payload = type !== "events_api";
    socket.send(JSON.stringify({ envelope_id, type, payload, accepts_response_payload, retry_attempt: retry }));
    return new Promise((resolve) => this.awaited.set(envelope_id, resolve));
  }

  /** `warning`, `refresh_requested` or `link_disabled`. */
  announce(reason) {
    for (const socket of this.open) socket.send(JSON.stringify({ type: "disconnect", reason }));
  }

  drop(sockets = this.open) {
    for (const socket of sockets) {
      this.forget(socket);
      socket.terminate();
    }
  }

  close() {
    this.drop([...this.server.clients]);
    this.server.close();
  }

  private forget(socket) {
    this.open = this.open.filter((other) => other !== socket);
  }
}
