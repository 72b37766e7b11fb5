import { existsSync } from "node:fs";
import { threadId } from "node:worker_threads";

if (existsSync(process.env.WORKER_CANNOT_START_WHILE ?? "")) throw new Error("cannot start");

/** Stands in for the chart worker, and misbehaves as the chart's title says. */
export default function draw({ title, gate, png }) {
  if (title === "throw") throw new Error("bad chart");
  if (title === "exit") process.exit(1);
  if (title === "die later") setTimeout(() => Promise.reject(new Error("died while idle")));
  while (title === "spin");
  if (gate) Atomics.wait(gate, 0, 0);
  return png ?? Buffer.from(title === "thread" ? String(threadId) : title);
}
