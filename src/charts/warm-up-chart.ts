import type { Plot } from "../reply/chart.js";

const xs = Array.from({ length: 31 }, (_, year) => year);
const rising = xs.map((year) => 1000 * year);

/** Uses every layer of the spec, so that drawing it leaves nothing for a real chart to load or compile. */
export const WARM_UP_CHART: Plot = {
  kind: "plot",
  title: "Warming up",
  subtitle: "Never shown",
  alt: "",
  locale: "en-US",
  currency: "USD",
  x: { unit: "years" },
  y: { unit: "money" },
  xs,
  areas: [{ name: "Area", tone: "principal", values: rising }],
  lines: [{ name: "Line", tone: "highlight", values: rising }],
  columns: [{ name: "Columns", tone: "loss", values: rising }],
  target: { y: 20_000, label: "Target" },
  markers: [{ x: 30, y: 30_000, label: "$30,000" }],
};
