import { Decimal, round, settle } from "../../core/decimal.js";
import { RESULT_LIMIT } from "../../core/limits.js";
import { Mistake } from "../../input/mistake.js";

const RESULT_DIGITS = 15;

export function isWithinLimit(value: Decimal): boolean {
  return value.e < 29 || value.abs().lt(RESULT_LIMIT);
}

export function withinLimit(value: Decimal, field?: string): Decimal {
  if (isWithinLimit(value)) return value;
  const message = `That comes to about 10^${value.e}, and results must stay below 10^30. Try a shorter time or a lower rate.`;
  throw new Mistake(message, { field });
}

/** A plain decimal string at the currency's minor unit. */
export function moneyResult(value: Decimal, places: number): string {
  return round(withinLimit(value), places).toFixed(places);
}

/** A rate as a fraction, or a number of years. */
export function decimalResult(value: Decimal): string {
  return settle(value).toSignificantDigits(RESULT_DIGITS).toFixed();
}

/** Rounded up, so that the moment named is never before the one meant. */
export function yearsResultUp(years: Decimal): string {
  return settle(years).toSignificantDigits(RESULT_DIGITS, Decimal.ROUND_CEIL).toFixed();
}
