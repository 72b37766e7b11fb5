import { takeDuration, takePeriod } from "./calendar.js";
import { type CurrencyHint, takeCurrency } from "./currency-signs.js";
import type { Cursor } from "./cursor.js";
import { FILLER, MULTIPLIERS, PERCENT_SIGNS, RATE_BASES } from "./lexicon.js";
import { type Spacing, takeNumeral } from "./numbers.js";
import type { Shape, Signed } from "./phrase.js";

export interface ScanSettings extends Spacing {
  /** Adds the locale's own currency signs to the common ones. */
  readonly locale?: string;
}

/** [sign] [currency] number, then a percent sign, a unit of time, or [multiplier] [currency] [period]. */
export function takeQuantity(cursor: Cursor, settings: ScanSettings): Shape | undefined {
  const isBracketed = cursor.skip("(") !== undefined;
  const leadingSign = takeSign(cursor, false);
  const prefix = takeSignOfMoney(cursor, settings);
  const sign = leadingSign ?? (prefix && takeSign(cursor, true));
  // Turkish puts the percent sign first.
  const isPercentFirst = !prefix && cursor.peek(1)?.gap === "" && cursor.skip("%") !== undefined;
  const taken = takeNumeral(cursor, settings);
  if (!taken) return undefined;
  const { numeral, joints } = taken;

  if (!prefix) {
    const divisor = isPercentFirst ? 100 : cursor.try(() => takePercentSign(cursor));
    const measured = divisor
      ? percent(cursor, { sign, numeral }, divisor)
      : takeDuration(cursor, taken, sign === "-", settings);
    if (measured) return isBracketed ? undefined : measured;
  }
  const multiplier = takeMultiplier(cursor);
  const suffix = cursor.try(() => takeSuffix(cursor, settings));
  if (isBracketed && !cursor.skip(")")) return undefined;
  const currencies = [prefix ?? [], suffix ?? []].flat();
  return { type: "number", sign, numeral, multiplier, currencies, per: takePeriod(cursor), isBracketed, joints };
}

/** In `10000 %7` the sign belongs to the 7. */
function takePercentSign(cursor: Cursor): number | undefined {
  const isSpaced = cursor.peek()?.gap !== "";
  const divisor = cursor.take(PERCENT_SIGNS);
  return isSpaced && leadsDigits(cursor) ? undefined : divisor;
}

function percent(cursor: Cursor, signed: Signed, divisor: number): Shape {
  const basis = cursor.take(RATE_BASES);
  const per = takePeriod(cursor);
  return { type: "percent", ...signed, divisor, per, basis: basis ?? cursor.take(RATE_BASES) };
}

/** A hyphen is a minus only when it touches what follows and not what went before: `7-8%` and `10k - 7%` are neither. */
function takeSign(cursor: Cursor, isAfterCurrency: boolean): Signed["sign"] {
  if (cursor.skip("+")) return "+";
  if (cursor.skip("minus", "negative")) return "-";
  const before = cursor.peek(-1);
  const standsApart = !before || cursor.peek()?.gap !== "" || ["(", ",", ";"].includes(before.key);
  return (standsApart || isAfterCurrency) && cursor.peek(1)?.gap === "" && cursor.skip("-") ? "-" : undefined;
}

function takeMultiplier(cursor: Cursor): { word: string; value: number } | undefined {
  const word = cursor.peek()?.key ?? "";
  const value = cursor.take(MULTIPLIERS);
  if (value === undefined) return undefined;
  return { word, value: word === "hundred" ? value * (cursor.take(MULTIPLIERS) ?? 1) : value };
}

/** In `10k $500/mo` the sign belongs to the 500. */
function takeSuffix(cursor: Cursor, settings: ScanSettings): CurrencyHint | undefined {
  const isSpaced = cursor.peek()?.gap !== "";
  const currency = takeSignOfMoney(cursor, settings);
  return isSpaced && leadsDigits(cursor) ? undefined : currency;
}

function takeSignOfMoney(cursor: Cursor, { locale }: ScanSettings): CurrencyHint | undefined {
  // Learning a locale's signs takes a while, and most words beside a number are filler.
  const isFiller = FILLER.has(cursor.peek()?.key ?? "") && cursor.peek(1)?.gap !== "";
  return takeCurrency(cursor, isFiller ? undefined : locale);
}

function leadsDigits(cursor: Cursor): boolean {
  return cursor.peek()?.type === "digits" && cursor.peek()?.gap === "";
}
