import { isAge, isBare, isWord, type Phrase } from "../grammar/phrase.js";
import { DATE } from "../kinds/choices.js";
import { Mistake, quote } from "../mistake.js";
import { findRun, isSurelyYear } from "./outline.js";
import type { Sentence } from "./sentence.js";

/** Wording that a command could read, but only as another question than the one meant. */
export interface Pitfall {
  /** Patterns for `findRun`, separated by `|`. */
  readonly patterns: string;
  /** Follows the quoted words. */
  readonly advice: string;
}

export function refusePitfalls(sentence: Sentence, pitfalls: readonly Pitfall[]): void {
  for (const { patterns, advice } of pitfalls) {
    for (const pattern of patterns.split("|")) {
      const run = findRun(sentence.phrases, pattern);
      if (run) throw new Mistake(`${quote(run.map(({ text }) => text).join(" "))} ${advice}`);
    }
  }
  if (!sentence.options.some(({ kind }) => kind === DATE)) refuseAgesAndYears(sentence);
  settleAccountNames(sentence);
}

const BEFORE_AGE: readonly string[] = ["im", "am", "by", "age", "aged", "until", "till"];
const BEFORE_YEAR: readonly string[] = ["in", "by", "from", "to", "since", "until", "till"];

/** An age or a year would otherwise fill whichever option happens to be empty. */
function refuseAgesAndYears(sentence: Sentence): void {
  const { phrases } = sentence;
  const isTimeUnsaid =
    phrases.some(({ type }) => type === "percent") && !phrases.some(({ type }) => type === "duration");
  phrases.forEach((phrase, index) => {
    const [before, to, last] = [phrases[index - 1], phrases[index + 1], phrases[index + 2]];
    const isRange = isWord(before, "from") && isWord(to, "to", "until", "till");
    const areAlike = [phrase, last].every(isSurelyYear) || (isTimeUnsaid && [phrase, last].every(isAge));
    const years = Number(last?.text) - Number(phrase.text);
    if (before && last && isRange && areAlike && years > 0) {
      throw new Mistake(
        `If ${quote(`from ${phrase.text} to ${last.text}`)} is the time, give it as a length: ${years} years.`,
        {
          field: "time",
          fixes: [sentence.rewritten([before, last], `for ${years} years`)],
        },
      );
    }
    const isDate = isSurelyYear(phrase) && isWord(before, ...BEFORE_YEAR);
    if (before && (isDate || (isAge(phrase) && isWord(before, ...BEFORE_AGE)))) {
      const words = quote(`${before.text} ${phrase.text}`);
      throw new Mistake(
        `${words} looks like ${isDate ? "a year" : "an age"}. Give the time as a length, such as “for 25 years” or “from age 40 to 65”.`,
      );
    }
  });
}

const ACCOUNT = /^(401k|403b|457b|529)$/i;
const BEFORE_ACCOUNT: readonly string[] = ["a", "an", "my", "our", "the", "in", "into", "roth"];

/** `in my 401k` names an account, not $401,000. */
function settleAccountNames(sentence: Sentence): void {
  const { phrases } = sentence;
  phrases.forEach((phrase, index) => {
    if (phrase.type !== "number" || !ACCOUNT.test(phrase.text)) return;
    const { text, start, end } = phrase;
    if (isWord(phrases[index - 1], ...BEFORE_ACCOUNT))
      phrases[index] = { type: "word", word: "account", text, start, end };
    else if (!isBare(phrase) && phrases.some((other: Phrase) => other !== phrase && other.type === "number")) {
      const amount = text.replace(/k$/i, " thousand").replace(/b$/i, " billion");
      throw new Mistake(`Is ${quote(text)} an account or an amount?`, {
        fixes: [sentence.rewritten([phrase]), sentence.rewritten([phrase], amount)],
      });
    }
  });
}
