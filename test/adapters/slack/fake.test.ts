import { expect, it } from "vitest";
import { BOT_TOKEN } from "../../fakes/slack/state.js";
import { ALICE, startFake } from "./harness.js";

// Other tests lean on the fake's refusals, so these show that it makes them.
const section = (text) => ({ type: "section", text: { type: "plain_text", text } });
const actions = (value) => ({
  type: "actions",
  elements: [{ type: "button", action_id: "a", text: { type: "plain_text", text: "A" }, value }],
});
const post = async (url, body) => (await fetch(url, { method: "POST", body: JSON.stringify(body) })).text();

async function call(slack, method, args) {
  const request = {
    method: "POST",
    headers: { authorization: `Bearer ${BOT_TOKEN}` },
    body: new URLSearchParams(args),
  };
  return (await (await fetch(`${slack.url}/api/${method}`, request)).json()).error ?? "ok";
}

it.each([
  ["an empty text", [section("")]],
  ["a long section", [section("x".repeat(3001))]],
  ["51 blocks", Array(51).fill(section("x"))],
  ["a long value", [actions("x".repeat(2001))]],
  ["an image without alt text", [{ type: "image", image_url: "http://127.0.0.1/a.png" }]],
  ["an unshared file", [{ type: "image", alt_text: "a", slack_file: { id: "F000000001" } }]],
])("refuses %s", async (_name, blocks) => {
  const slack = await startFake("http");
  expect(await post(slack.commandPayload(ALICE, "").response_url, { text: "x", blocks })).toBe("invalid_blocks");
  expect(slack.violations.splice(0)).toHaveLength(1);
});

it("allows five uses of a response_url, and notes a ping", async () => {
  const slack = await startFake("http");
  const { response_url } = slack.commandPayload(ALICE, "");
  for (const text of ["1", "2", "3", "4", "<!here>"]) expect(await post(response_url, { text })).toBe("ok");
  expect(await post(response_url, { text: "6" })).toBe("used_url");
  expect(slack.violations.splice(0)).toEqual(["live markup: <!here>", "used_url"]);
});

it("allows one use of a trigger, within three seconds", async () => {
  const slack = await startFake("http");
  const view = JSON.stringify({ type: "modal", title: { type: "plain_text", text: "A" }, blocks: [] });
  const open = ({ trigger_id }) => call(slack, "views.open", { trigger_id, view });
  const [first, second] = [slack.commandPayload(ALICE, ""), slack.commandPayload(ALICE, "")];
  expect([await open(first), await open(first)]).toEqual(["ok", "exchanged_trigger_id"]);
  slack.skewMs = 3001;
  expect(await open(second)).toBe("expired_trigger_id");
  expect(slack.violations.splice(0)).toHaveLength(1);
});

it("limits the rate of posts in a channel", async () => {
  const slack = await startFake("http");
  const posts = Array.from({ length: 10 }, () => call(slack, "chat.postMessage", { channel: "C1", text: "x" }));
  expect(await Promise.all(posts)).toContain("ratelimited");
});
