import type { Chart } from "../reply/chart.js";

export interface ChartDrawer {
  /**
   * Resolves to a PNG. Rejects soon, rather than late, when the queue or the `owner`'s share of it
   * is full, or a worker crashes or hangs: the caller then replies without the chart.
   */
  draw(chart: Chart, owner?: string): Promise<Buffer>;
}
