import { Memo } from "../core/memo.js";

const formats = new Memo<Intl.NumberFormat>(1000);

/** Making a format costs far more than using one. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  return formats.get(locale + JSON.stringify(options), () => new Intl.NumberFormat(locale, options));
}
