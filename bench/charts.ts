import { setImmediate as nextTurn } from "node:timers/promises";
import { encodePng } from "../dist/charts/encode.js";
import { createRouter } from "../dist/commands/router.js";
import { chartPng } from "../dist/index.js";
import type { Plot } from "../dist/reply/chart.js";
import { atLeast, type Measure, mean, millisecondsFor, noted, percentile } from "./measures.js";
import { nextQuestion } from "./questions.js";
import { withChartJs, withStockVegaLite } from "./stock-charts.js";

interface Contestant {
  readonly name: string;
  readonly times: number[];
  draw(line: string, plot: Plot): unknown;
}

/** Long enough that each contestant collects mostly its own garbage, short enough that all meet the same machine. */
const CHARTS_PER_TURN = 25;
const WARM_UP_ROUNDS = 2;

export async function compareCharts(isShort: boolean): Promise<Measure[]> {
  const contestant = (name: string, draw: Contestant["draw"]): Contestant => ({ name, draw, times: [] });
  const ours = contestant("compound-bot, text to PNG", (line) => chartPng(line));
  const chartJs = contestant("Stock Chart.js", (_, plot) =>
    withChartJs(plot, (canvas) => canvas.toBuffer("image/png")),
  );
  const others = [
    contestant("Chart.js with our encoder", (_, plot) => withChartJs(plot, encodePng)),
    contestant("Stock Vega-Lite", (_, plot) => withStockVegaLite(plot)),
  ];
  const everyone = [ours, chartJs, ...others];
  const router = createRouter({});

  for (let round = -WARM_UP_ROUNDS; round < (isShort ? 2 : 16); round++) {
    const questions = Array.from({ length: CHARTS_PER_TURN }, nextQuestion).map((line) => {
      const { chart } = router.ask(line, {});
      if (chart?.kind !== "plot") throw new Error(`"${line}" gave no growth chart.`);
      return { line, chart };
    });
    for (const { draw, times } of everyone) {
      for (const { line, chart } of questions) {
        const time = await millisecondsFor(() => draw(line, chart));
        if (round >= 0) times.push(time);
        // Native memory is given back only between turns of the event loop.
        await nextTurn();
      }
    }
  }

  const speedUp = ({ times }: Contestant): number => mean(times) / mean(ours.times);
  return [
    ...everyone.map(({ name, times }) => ({
      name: `${name}: mean (median)`,
      figure: `${mean(times).toFixed(1)} ms (${percentile(times, 0.5).toFixed(1)})`,
    })),
    atLeast(`Speed against: ${chartJs.name}`, speedUp(chartJs), 3, "×"),
    ...others.map((other) => noted(`Speed against: ${other.name}`, speedUp(other), "×")),
  ];
}
