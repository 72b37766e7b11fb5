import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import type { Chart } from "../reply/chart.js";
import type { ChartDrawer } from "./drawer.js";
import { FairQueue } from "./fair-queue.js";
import { WARM_UP_CHART } from "./warm-up-chart.js";

export interface ChartPool extends ChartDrawer {
  /** Resolves once the workers have loaded, so that the first question does not wait for them. */
  warmUp(): Promise<void>;
  /** How many charts no worker has started on. */
  waiting(): number;
  /** Rejects whatever is unfinished and ends the workers. */
  close(): Promise<void>;
}

export interface ChartPoolOptions {
  readonly threads?: number;
  readonly maxWaiting?: number;
  /** Charts without an owner are not held to this, but together get only one owner's turns. */
  readonly maxWaitingPerOwner?: number;
  /** How long a chart may wait for a worker. */
  readonly waitMs?: number;
  /** How long a worker may take over one chart before it counts as stuck and is replaced. */
  readonly drawMs?: number;
  readonly workerFile?: string;
}

class ChartUnavailableError extends Error {
  override readonly name = "ChartUnavailableError";

  constructor(readonly code: "queue-full" | "share-full" | "waited-too-long" | "worker-stuck" | "closed") {
    super(`No chart was drawn: ${code}.`);
  }
}

interface Job {
  readonly chart: Chart;
  readonly expiry: NodeJS.Timeout;
  resolve(png: Buffer): void;
  reject(reason: unknown): void;
}

const START_MS = 60_000;

export function createChartPool(options: ChartPoolOptions = {}): ChartPool {
  const {
    // One core is left to acknowledgements, and each thread costs about 100 MB.
    threads = availableParallelism() > 2 ? 2 : 1,
    maxWaiting = 500,
    maxWaitingPerOwner = 10,
    // Slack gives up on an image after about ten seconds.
    waitMs = 8000,
    drawMs = 5000,
    workerFile = createRequire(import.meta.url).resolve("#chart-worker"),
  } = options;
  const workers = new Piscina<Chart, Uint8Array>({
    filename: workerFile,
    minThreads: threads,
    maxThreads: threads,
    // A thread that blocks between tasks never runs the finalizers that free native memory.
    atomics: "disabled",
    recordTiming: false,
    // V8 lets garbage pile up in proportion to its limit, which by default is gigabytes.
    resourceLimits: { maxOldGenerationSizeMb: 160, maxYoungGenerationSizeMb: 24 },
  });
  // An idle worker's death has no chart to fail. Piscina replaces it; unheard, the event would end the process.
  workers.on("error", () => undefined);
  const queue = new FairQueue<Job>();
  let drawing = 0;
  let isClosed = false;

  async function run(chart: Chart, limitMs: number): Promise<Buffer> {
    const stuck = new AbortController();
    const timer = setTimeout(() => stuck.abort(), limitMs);
    drawing++;
    try {
      const png = await workers.run(chart, { signal: stuck.signal });
      return Buffer.from(png.buffer, png.byteOffset, png.byteLength);
    } catch (error) {
      if (isClosed) throw new ChartUnavailableError("closed");
      throw stuck.signal.aborted ? new ChartUnavailableError("worker-stuck") : error;
    } finally {
      clearTimeout(timer);
      drawing--;
      dispatch();
    }
  }

  function dispatch(): void {
    while (drawing < threads) {
      const job = queue.take();
      if (!job) return;
      clearTimeout(job.expiry);
      run(job.chart, drawMs).then(job.resolve, job.reject);
    }
  }

  return {
    async draw(chart, owner) {
      if (isClosed) throw new ChartUnavailableError("closed");
      if (queue.size >= maxWaiting) throw new ChartUnavailableError("queue-full");
      if (owner !== undefined && queue.sizeFor(owner) >= maxWaitingPerOwner)
        throw new ChartUnavailableError("share-full");
      return new Promise((resolve, reject) => {
        const expiry = setTimeout(() => {
          queue.remove(owner, job);
          reject(new ChartUnavailableError("waited-too-long"));
        }, waitMs);
        const job: Job = { chart, expiry, resolve, reject };
        queue.add(owner, job);
        dispatch();
      });
    },
    async warmUp() {
      if (isClosed) throw new ChartUnavailableError("closed");
      await Promise.all(Array.from({ length: threads }, () => run(WARM_UP_CHART, START_MS)));
    },
    waiting: () => queue.size,
    async close() {
      isClosed = true;
      for (let job = queue.take(); job; job = queue.take()) {
        clearTimeout(job.expiry);
        job.reject(new ChartUnavailableError("closed"));
      }
      await workers.destroy();
    },
  };
}
