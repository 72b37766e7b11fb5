import { Memo } from "../core/memo.js";

export interface ChartNumberOptions {
  readonly locale: string;
  readonly currencyDisplay: "symbol" | "code";
}

/** The part of the shipped font that charts rely on: Latin, Greek, Cyrillic, punctuation and currency signs. */
const IN_FONT =
  /^[ -~\u00a0-\u00ac\u00ae-\u0148\u014a-\u01c3\u01c5-\u0254\u0259\u02bb\u02bc\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0479\u048a-\u049d\u04a0-\u04ff\u0e3f\u1ea0-\u1ef9\u2000-\u200a\u2010-\u2027\u202f-\u2055\u2070\u2074-\u207b\u20a0-\u20af\u20b1-\u20b5\u20b8-\u20ba\u20bc-\u20bf\u2190-\u2193\u2212\u221e\u2248\u2260\u2264\u2265]*$/;

/**
 * The text as a chart shows it: without bidi marks, with a plain space for each one the font lacks,
 * and with the ordinary forms of the full-width yen and won signs.
 */
export function drawable(text: string): string {
  return text
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/\s/g, (space) => (IN_FONT.test(space) ? space : " "))
    .replace(/[\uffe5\uffe6]/g, (sign) => sign.normalize("NFKC"));
}

/** Whether the shipped font has every character that `drawable` leaves of this text. */
export function isDrawable(text: string): boolean {
  return IN_FONT.test(drawable(text));
}

const remembered = new Memo<ChartNumberOptions>(500);

/** `Intl.NumberFormat` settings whose output, passed through `drawable`, the shipped font can draw. */
export function chartNumberOptions(locale: string, currency: string): ChartNumberOptions {
  return remembered.get(`${locale} ${currency}`, () => choose(locale, currency));
}

function choose(locale: string, currency: string): ChartNumberOptions {
  const latin = new Intl.Locale(locale, { numberingSystem: "latn" }).toString();
  const choices: ChartNumberOptions[] = [
    { locale: latin, currencyDisplay: "symbol" },
    { locale: latin, currencyDisplay: "code" },
  ];
  const sample = ({ currencyDisplay }: ChartNumberOptions): string =>
    new Intl.NumberFormat(latin, { style: "currency", currency, currencyDisplay }).format(-1234567.5) +
    new Intl.NumberFormat(latin, { style: "percent" }).format(-0.5);
  return choices.find((choice) => isDrawable(sample(choice))) ?? { locale: "en", currencyDisplay: "code" };
}
