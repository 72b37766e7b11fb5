/** One row of the report. A row with a `target` decides the exit code. */
export interface Measure {
  readonly name: string;
  readonly figure: string;
  readonly target?: { readonly text: string; readonly isMet: boolean };
}

/** `isShort` cuts a section down to a trial of the benchmark itself. */
export type Section = (isShort: boolean) => Promise<Measure[]>;

const printed = (value: number, unit: string): string => `${Number(value.toFixed(1)).toLocaleString("en-US")}${unit}`;

export function noted(name: string, value: number, unit: string): Measure {
  return { name, figure: printed(value, unit) };
}

export function under(name: string, value: number, limit: number, unit: string): Measure {
  return { ...noted(name, value, unit), target: { text: `under ${printed(limit, unit)}`, isMet: value < limit } };
}

export function atLeast(name: string, value: number, least: number, unit: string): Measure {
  return { ...noted(name, value, unit), target: { text: `at least ${printed(least, unit)}`, isMet: value >= least } };
}

export function allOf(name: string, count: number, total: number): Measure {
  return {
    name,
    figure: `${printed(count, "")} of ${printed(total, "")}`,
    target: { text: "all", isMet: count === total },
  };
}

/** By nearest rank. NaN, which meets no target, when there are no values. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export async function millisecondsFor(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
