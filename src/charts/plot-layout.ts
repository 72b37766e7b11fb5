import type { Plot } from "../reply/chart.js";
import { addCallouts, calloutsOf, gutterWidth } from "./callouts.js";
import { addFrame } from "./frame.js";
import { addSeries, columnPitch, legendOf } from "./plot-series.js";
import {
  type Box,
  extent,
  type Interval,
  type Marks,
  noMarks,
  rule,
  type Scale,
  type Scene,
  toPixel,
} from "./scene.js";
import { fit, place } from "./text.js";
import { GRID, INK, TYPE } from "./theme.js";
import { roomy, ticksWithin } from "./ticks.js";
import { addXAxis, xAxisHeight } from "./x-axis.js";

const WIDEST_TICK = 260;
const TICK_GAP = 14;
const LEAST_TICK_PITCH = 58;

export function layOutPlot(plot: Plot): Scene {
  const marks = noMarks();
  addSeries(marks, plot);
  const room = addFrame(marks, plot, legendOf(plot));
  const yTitle = fit(plot.y.title ?? "", TYPE.caption, room.right - room.left);
  marks.texts.push(...place(yTitle, room.left, room.top));
  const top = Math.round(room.top + yTitle.height + 22);
  const bottom = Math.round(room.bottom - xAxisHeight(plot.x));

  const reach = yReach(plot, marks);
  const y: Scale = { domain: roomy(reach, plot.y.unit, plot.currency), range: [bottom, top] };
  const steps = reach[0] === reach[1] ? 1 : Math.floor((bottom - top) / LEAST_TICK_PITCH);
  const ticks = ticksWithin(y.domain, steps, plot.y.unit, plot).map(({ value, label }) => ({
    value,
    block: fit(label, TYPE.axis, WIDEST_TICK),
  }));
  const span = extent([...plot.xs, ...plot.markers.map((marker) => marker.x)]);
  const callouts = calloutsOf(plot, span[1], bottom - top);
  const left = Math.round(room.left + Math.max(...ticks.map(({ block }) => block.width)) + TICK_GAP);
  const area: Box = { left, top, right: Math.round(room.right - gutterWidth(callouts)), bottom };
  const x: Scale = { domain: xDomain(plot, span), range: [left, area.right] };

  for (const { value, block } of ticks) {
    const at = Math.round(toPixel(y, value));
    const ends = [
      { x: left, y: at },
      { x: area.right, y: at },
    ] as const;
    if (value === 0) marks.rules.push(rule(...ends, INK));
    else marks.grid.push(rule(...ends, GRID));
    marks.texts.push(...place(block, left - TICK_GAP, at - block.height / 2, "right"));
  }
  addXAxis(marks, plot, x, span, area);
  const scene = { x, y, marks };
  addCallouts(scene, callouts, plot, area);
  return scene;
}

/** Always takes in zero, so that heights can be compared. */
function yReach(plot: Plot, marks: Marks): Interval {
  const ys = [...marks.areas, ...marks.bars, ...marks.lines, ...plot.markers].map((point) => point.y);
  const [low, high] = extent([0, plot.target?.y ?? 0, ...ys, ...marks.areas.map((point) => point.y2)]);
  // A target's label goes above its line.
  const air = (high - low) * (plot.target ? 0.14 : 0.04);
  return [low < 0 ? low - air : 0, high > 0 ? high + air : 0];
}

function xDomain(plot: Plot, [first, last]: Interval): Interval {
  if (first === last) return [first - 0.5, first + 0.5];
  const air = plot.columns?.length ? columnPitch(plot) / 2 : 0;
  return [first - air, last + air];
}
