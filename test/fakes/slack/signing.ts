import { createHmac } from "node:crypto";
import { SIGNING_SECRET } from "./state.js";

/** The options for `fetch` of a request signed as Slack signs it. */
export function signed(body: string, { secret = SIGNING_SECRET, offsetSeconds = 0, headers = {} } = {}) {
  const timestamp = String(Math.floor(Date.now() / 1000) + offsetSeconds);
  return {
    method: "POST",
    body,
    headers: {
      "content-type": body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded",
      "x-slack-request-timestamp": timestamp,
      "x-slack-signature": `v0=${createHmac("sha256", secret).update(`v0:${timestamp}:${body}`).digest("hex")}`,
      ...headers,
    },
  };
}
