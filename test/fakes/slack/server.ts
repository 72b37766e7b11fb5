import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { postToResponseUrl } from "./response-urls.js";
import type { State } from "./state.js";
import { webApi } from "./web-api.js";

export interface Fault {
  /** A method's name, `response_url`, `upload`, or `api` for every method. */
  on: string;
  /** Default: every time. */
  times?: number;
  status?: number;
  retryAfter?: number;
  /** Answers `ok: false` with this code. */
  error?: string;
  hangs?: boolean;
  /** The call takes effect, and only its answer is spoilt. */
  afterEffect?: boolean;
}

/** Slack's side of HTTP: the Web API, response URLs and uploads, each open to injected faults. */
export function slackServer(state: State, faults: Fault[], calls: { name: string; at: number; token?: string }[]) {
  const callMethod = webApi(state);

  async function receiveUpload(id, request, body) {
    const form = await new Response(body, { headers: { "content-type": request.headers["content-type"] } }).formData();
    state.files.get(id).bytes = Buffer.from(await form.get("body").arrayBuffer());
    return { status: 200, body: "OK" };
  }

  async function answer(request) {
    const body = await buffer(request);
    const [, area, rest] = request.url.split("/");
    const token = request.headers.authorization?.replace("Bearer ", "");
    const [name, perform] = {
      api: [rest, () => callMethod(rest, Object.fromEntries(new URLSearchParams(String(body))), token)],
      hooks: ["response_url", () => postToResponseUrl(state, state.url + request.url, JSON.parse(String(body)))],
      upload: ["upload", () => receiveUpload(rest, request, body)],
    }[area];
    calls.push({ name, at: Date.now(), token });
    const fault = faults.find(({ on, times }) => (on === name || on === area) && times !== 0);
    if (!fault) return perform();
    if (fault.times) fault.times -= 1;
    if (fault.afterEffect) await perform();
    if (fault.hangs) return undefined;
    return {
      status: fault.status ?? (area === "api" ? 200 : 404),
      headers: fault.retryAfter ? { "retry-after": fault.retryAfter } : {},
      body: fault.error ? { ok: false, error: fault.error } : "",
    };
  }

  return createServer({ keepAliveTimeout: 60_000 }, async (request, response) => {
    const result = await answer(request).catch((error) => {
      if (!request.readableAborted) state.violations.push(`an unreadable request to ${request.url}: ${error}`);
      return { status: 400, body: "invalid_payload" };
    });
    if (!result) return;
    const isJson = typeof result.body !== "string";
    response.writeHead(result.status, {
      "content-type": isJson ? "application/json" : "text/plain",
      ...result.headers,
    });
    response.end(isJson ? JSON.stringify(result.body) : result.body);
  });
}
