import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { createChartPool } from "../../src/charts/pool.js";
import { renderPng } from "../../src/charts/render.js";
import { waitFor } from "../support/wait.js";
import { GROWTH, SAMPLES } from "./samples.js";

const PATIENT = { waitMs: 50_000, drawMs: 50_000 };
const workerFile = fileURLToPath(new URL("scripted-worker.mjs", import.meta.url));

function poolWith(options) {
  const pool = createChartPool({ ...PATIENT, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

/** A pool of one scripted worker. `ask` gives the title back, or the reason for a refusal. */
function scripted(options = {}) {
  const pool = poolWith({ threads: 1, workerFile, ...options });
  const ask = (title: string, owner?: string) =>
    pool.draw({ title }, owner).then(String, (error) => error.code ?? error.message);
  /** Keeps the worker busy until the returned function is called. */
  const occupy = () => {
    const gate = new Int32Array(new SharedArrayBuffer(4));
    pool.draw({ title: "gate", gate }).catch(() => undefined);
    return () => {
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    };
  };
  return { pool, ask, occupy };
}

function stopTheClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe("the pool of real workers", () => {
  it("gives each caller their own chart", async () => {
    const pool = poolWith({ threads: 2 });
    await pool.warmUp();
    const charts = [...SAMPLES, ...SAMPLES];
    const pngs = await Promise.all(charts.map((chart, index) => pool.draw(chart, `user${index}`)));
    for (const [index, png] of pngs.entries()) expect(png.equals(await renderPng(charts[index]))).toBe(true);
  });

  it("replaces a worker that is ended in the middle of a chart", async () => {
    const pool = poolWith({ threads: 1 });
    await pool.warmUp();
    stopTheClock();
    const cutShort = pool.draw(GROWTH);
    vi.advanceTimersByTime(PATIENT.drawMs);
    await expect(cutShort).rejects.toMatchObject({ code: "worker-stuck" });
    expect((await pool.draw(GROWTH)).equals(await renderPng(GROWTH))).toBe(true);
  });
});

describe("the queue", () => {
  it("takes a burst of 500 from different people", async () => {
    const { ask } = scripted();
    const titles = Array.from({ length: 500 }, (_, index) => `chart ${index}`);
    expect(await Promise.all(titles.map((title) => ask(title, title)))).toEqual(titles);
  });

  it("refuses at once when it is full, and takes more once there is room", async () => {
    const { pool, ask, occupy } = scripted({ maxWaiting: 2 });
    const release = occupy();
    const queued = [ask("a", "ann"), ask("b")];
    expect(await ask("c", "cy")).toBe("queue-full");
    expect(pool.waiting()).toBe(2);
    release();
    expect(await Promise.all(queued)).toEqual(["a", "b"]);
    expect(await ask("c", "cy")).toBe("c");
    expect(pool.waiting()).toBe(0);
  });

  it("holds one owner to a share, and lets the others take turns with them", async () => {
    const { ask, occupy } = scripted({ maxWaitingPerOwner: 3 });
    const release = occupy();
    const order = [];
    const asked = ["a1", "a2", "a3", "a4", "b1", "b2", "c1"].map((title) =>
      ask(title, title[0]).then((result) => order.push(result)),
    );
    await asked[3];
    release();
    await Promise.all(asked);
    expect(order).toEqual(["share-full", "a1", "b1", "c1", "a2", "b2", "a3"]);
  });

  it("gives up on a chart that has waited too long, and frees its place", async () => {
    stopTheClock();
    const { pool, ask, occupy } = scripted({ waitMs: 1000, maxWaitingPerOwner: 1 });
    const release = occupy();
    const late = ask("late", "ann");
    vi.advanceTimersByTime(999);
    expect(pool.waiting()).toBe(1);
    vi.advanceTimersByTime(1);
    expect(await late).toBe("waited-too-long");
    const next = ask("next", "ann");
    release();
    expect(await next).toBe("next");
  });

  it("rejects what is unfinished when it closes, and all that comes after", async () => {
    const { pool, ask } = scripted();
    const unfinished = [ask("spin"), ask("queued")];
    await pool.close();
    expect(await Promise.all([...unfinished, ask("after")])).toEqual(["closed", "closed", "closed"]);
  });
});

describe("a failing worker", () => {
  it.each([
    ["throw", "bad chart"],
    ["exit", "worker exited with code: 1"],
  ])("fails only its own chart on %s", async (title, reason) => {
    const { ask } = scripted();
    expect(await Promise.all([ask(title), ask("next"), ask(title), ask("last")])).toEqual([
      reason,
      "next",
      reason,
      "last",
    ]);
  });

  it("is replaced when it is stuck", async () => {
    const { ask } = scripted({ drawMs: 1000 });
    stopTheClock();
    const first = await ask("thread");
    const [stuck, next] = [ask("spin"), ask("thread")];
    vi.advanceTimersByTime(1000);
    expect(await stuck).toBe("worker-stuck");
    expect(Number(await next)).toBeGreaterThan(Number(first));
  });

  it("is replaced when it dies while idle", async () => {
    const { ask } = scripted();
    const first = Number(await ask("thread"));
    await ask("die later");
    await waitFor(async () => Number(await ask("thread")) > first);
    expect(await ask("next")).toBe("next");
  });

  it("fails the warm-up when it cannot start, and is tried again for later charts", async () => {
    const obstacle = mkdtempSync(join(tmpdir(), "compound-bot-"));
    vi.stubEnv("WORKER_CANNOT_START_WHILE", obstacle);
    const { pool, ask } = scripted({ drawMs: 2000 });
    await expect(pool.warmUp()).rejects.toThrow("cannot start");
    expect(await ask("first")).not.toBe("first");
    rmSync(obstacle, { recursive: true });
    expect(await waitFor(async () => (await ask("later")) === "later")).toBe(true);
  });
});
