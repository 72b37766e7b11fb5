import type { types } from "@slack/bolt";
import type { Axis, Bars, Chart, Plot } from "../../reply/chart.js";
import { clip, LIMITS } from "./limits.js";

interface Table {
  readonly categories: readonly string[];
  readonly series: readonly { readonly name: string; readonly values: readonly number[] }[];
  readonly categoryTitle?: string;
  readonly valueAxis: Axis;
  readonly type: "line" | "bar";
}

/** The chart as Slack's own block, which needs no image but has few points, no stacking and no number format. */
export function toNativeChart(chart: Chart): types.DataVisualizationBlock | undefined {
  const table = chart.kind === "plot" ? plotTable(chart) : barsTable(chart);
  const series = table.series.slice(0, LIMITS.chartSeries);
  if (series.length === 0 || table.categories.length === 0) return undefined;
  const categories = distinctLabels(table.categories);
  const names = distinctLabels(series.map(({ name }) => name));
  const round = rounding(table.valueAxis, chart.currency);
  return {
    type: "data_visualization",
    title: clip(chart.title, LIMITS.chartTitle),
    chart: {
      type: table.type,
      series: series.map(({ name, values }, index) => ({
        name: names[index] ?? name,
        data: categories.map((label, point) => ({ label, value: round(values[point] ?? 0) })),
      })),
      axis_config: { categories, x_label: table.categoryTitle, y_label: axisTitle(table.valueAxis, chart.currency) },
    },
  };
}

function plotTable(plot: Plot): Table {
  const { xs, areas, lines, columns = [], band, target } = plot;
  const total = xs.map((_, point) => areas.reduce((sum, { values }) => sum + (values[point] ?? 0), 0));
  const series = [
    // The top of the stack is the answer, and nothing is stacked here.
    ...(areas.length > 1 ? [{ name: "Total", values: total }] : []),
    ...areas,
    ...lines,
    ...columns,
    ...(band
      ? [
          { name: "Low", values: band.low },
          { name: "High", values: band.high },
        ]
      : []),
    ...(target ? [{ name: "Target", values: xs.map(() => target.y) }] : []),
  ];
  const points = evenPoints(xs);
  const format = new Intl.NumberFormat(plot.locale, { maximumFractionDigits: 2, useGrouping: false });
  const scale = plot.x.unit === "rate" ? 100 : 1;
  return {
    type: areas.length + lines.length === 0 ? "bar" : "line",
    categories: points.map((point) => format.format((xs[point] ?? 0) * scale)),
    series: series.map(({ name, values }) => ({ name, values: points.map((point) => values[point] ?? 0) })),
    categoryTitle: axisTitle(plot.x, plot.currency),
    valueAxis: plot.y,
  };
}

function barsTable({ bars, x, currency }: Bars): Table {
  return {
    type: "bar",
    categories: bars.map(({ name }) => name),
    series: [{ name: axisTitle(x, currency), values: bars.map(({ to }) => to) }],
    valueAxis: x,
  };
}

/** Slack spaces categories evenly, so these are the indexes nearest to even steps, whole ones where possible. */
function evenPoints(xs: readonly number[]): number[] {
  if (xs.length <= LIMITS.chartPoints) return xs.map((_, index) => index);
  const first = xs[0] ?? 0;
  const span = (xs.at(-1) ?? 0) - first;
  const counts = Array.from({ length: LIMITS.chartPoints / 2 }, (_, fewer) => LIMITS.chartPoints - 1 - fewer);
  const steps = counts.find((count) => Number.isInteger(span / count)) ?? LIMITS.chartPoints - 1;
  const points = Array.from({ length: steps }, (_, step) => {
    const distances = xs.map((x) => Math.abs(x - first - (span * step) / steps));
    return distances.indexOf(Math.min(...distances));
  });
  return [...new Set([...points, xs.length - 1])];
}

function distinctLabels(labels: readonly string[]): string[] {
  const clipped = labels.map((label) => clip(label, LIMITS.chartLabel));
  if (new Set(clipped).size === clipped.length) return clipped;
  return labels.map((label, index) => clip(`${index + 1}) ${label}`, LIMITS.chartLabel));
}

function axisTitle({ unit, title }: Axis, currency: string): string {
  const words = { calendar: "Year", years: "Years", months: "Months", days: "Days", count: "Number" };
  if (unit !== "money" && unit !== "rate") return clip(title || words[unit], LIMITS.chartTitle);
  const sign = unit === "money" ? currency : "%";
  return title ? `${clip(title, LIMITS.chartTitle - sign.length - 3)} (${sign})` : sign;
}

/** Slack prints values as they are sent. */
function rounding({ unit }: Axis, currency: string): (value: number) => number {
  const money = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions();
  const digits = unit === "money" ? money.maximumFractionDigits : 4;
  return (value) => Number((unit === "rate" ? value * 100 : value).toFixed(digits));
}
