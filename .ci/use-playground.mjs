// Waits for the server whose log is named to start, then loads its page and asks for a chart.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const deadline = Date.now() + 60_000;
let address;
while (!address) {
  assert.ok(Date.now() < deadline, "The server did not start.");
  await sleep(100);
  address = /http:\/\/127\.0\.0\.1:\d+/.exec(readFileSync(process.argv[2], "utf8"))?.[0];
}

for (const path of ["/", "/playground/main.js", "/playground/page.css", "/readyz"]) {
  assert.equal((await fetch(address + path)).status, 200, path);
}
const response = await fetch(`${address}/playground/turn`, {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ move: { kind: "ask", text: "10k 7% 30y" } }),
});
const { outcome, image } = await response.json();
assert.match(outcome.reply.headline, /76,122\.55/);
assert.match(image, /^data:image\/png;base64,iVBOR/);
