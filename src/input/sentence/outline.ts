import { isAge, isBare, isOneOff, type Phrase } from "../grammar/phrase.js";

function isYear(phrase: Phrase | undefined): boolean {
  return !!phrase && isBare(phrase) && /^(19|20|21)\d\d$/.test(phrase.text);
}

/** 2050 is more likely a year than a sum; 2000 is not. */
export function isSurelyYear(phrase: Phrase | undefined): boolean {
  return isYear(phrase) && !phrase?.text.endsWith("00");
}

const PLACEHOLDERS: ReadonlyMap<string, (phrase: Phrase) => boolean> = new Map([
  ["SUM", (phrase: Phrase): boolean => isOneOff(phrase) && !isAge(phrase) && !isSurelyYear(phrase)],
  ["REGULAR", (phrase: Phrase): boolean => phrase.type === "number" && !isOneOff(phrase)],
  ["PERIOD", (phrase: Phrase): boolean => phrase.type === "period"],
  ["RATE", (phrase: Phrase): boolean => phrase.type === "percent"],
  ["TIME", (phrase: Phrase): boolean => phrase.type === "duration"],
  ["YEAR", isYear],
  ["SURE-YEAR", isSurelyYear],
]);

/**
 * The first run of phrases that fits a pattern such as `SUM to SUM`. Its parts are words, or SUM, REGULAR (a sum
 * with a period), PERIOD, RATE, TIME, YEAR and SURE-YEAR; a leading `^` holds it to the start.
 */
export function findRun(phrases: readonly Phrase[], pattern: string): Phrase[] | undefined {
  const parts = pattern.replace("^", "").split(" ");
  const fits = (part: string, phrase: Phrase | undefined): boolean =>
    !!phrase && (phrase.type === "word" ? phrase.word === part : (PLACEHOLDERS.get(part)?.(phrase) ?? false));
  const start = phrases.findIndex((_, index) => parts.every((part, offset) => fits(part, phrases[index + offset])));
  return start < 0 || (start > 0 && pattern.startsWith("^")) ? undefined : phrases.slice(start, start + parts.length);
}
