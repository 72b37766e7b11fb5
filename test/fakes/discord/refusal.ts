/** An error response of Discord's API. `fault` says what the bot did wrong, when it is to blame. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    readonly fault?: string,
  ) {
    super(fault ?? `Refused with ${code}`);
  }
}

export function demand(condition: unknown, fault: string): void {
  if (!condition) throw new Refusal(400, 50035, fault);
}

export function demandText(text: unknown, min: number, max: number, what: string): void {
  if (text == null && min === 0) return;
  const isValid = typeof text === "string" && text.trim().length >= min && text.length <= max;
  demand(isValid && !/\p{Surrogate}/u.test(text), `${what} must be text of ${min} to ${max} characters`);
}

export function demandCount(list: unknown, min: number, max: number, what: string): void {
  const length = Array.isArray(list) || list == null ? (list?.length ?? 0) : -1;
  demand(length >= min && length <= max, `there must be ${min} to ${max} ${what}`);
}

export function demandUnique(values: unknown[], what: string): void {
  demand(new Set(values).size === values.length, `${what} must be unique`);
}
