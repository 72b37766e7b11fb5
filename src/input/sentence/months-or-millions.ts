import { isBare, isWord, type Phrase, type PhraseOf, roughSize } from "../grammar/phrase.js";
import { isLoneM } from "../kinds/time.js";
import { Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import { optionsCuedBy, optionsNamedBy } from "./cues.js";
import type { Sentence } from "./sentence.js";

/** Rewrites each `10m` as months or as millions, by what else the line has. */
export function settleMonthsOrMillions(sentence: Sentence): void {
  const { phrases, options } = sentence;
  const time = options.find(({ name }) => name === "time");
  phrases.forEach((phrase, index) => {
    if (phrase.type !== "number" || !isLoneM(phrase)) return;
    const { numeral, sign, joints } = phrase;
    phrases[index] =
      time && isMonths(sentence, time, phrase, index)
        ? {
            ...phrase,
            type: "duration",
            isNegative: sign === "-",
            parts: [{ numeral, unit: "month", times: 1 }],
            joints,
          }
        : { ...phrase, multiplier: { word: "million", value: 1e6 } };
  });
}

function isMonths(sentence: Sentence, time: OptionSpec, phrase: PhraseOf<"number">, index: number): boolean {
  const { phrases, options } = sentence;
  if (!sentence.isEmpty(time) || phrases.some(({ type }) => type === "duration" || type === "month")) return false;
  const before = phrases[index - 1];
  const pointing = [
    ...optionsCuedBy(before, options),
    ...options.filter(({ hints = [] }) => isWord(before, ...hints)),
    ...optionsNamedBy(phrases[index + 1], options),
  ];
  const isFlow = options.some(({ kind }) => kind.isList && kind.holdsMoney) && phrases.some(isOutlay);
  if (isFlow || (pointing.length > 0 && !pointing.includes(time))) return false;

  const main = options.find(({ kind, takes }) => kind.holdsMoney && takes === "any");
  const others = phrases.filter((other) => other !== phrase && other.type === "number");
  const canBeMain = (other: Phrase): boolean => {
    const isCued = options.some(
      (option) => option !== main && isWord(phrases[phrases.indexOf(other) - 1], ...(option.hints ?? [])),
    );
    return !isCued && (!!main?.implied || !!main?.kind.accepts(other));
  };
  const hasMain = !main || !sentence.isEmpty(main) || (!!main.implied && !!sentence.values.deposit);
  // In `10m 7 30` the later numbers may be the rate and time, and where the time is optional, so may any be a second amount.
  const isSurelyAmount = (other: Phrase): boolean =>
    !isLoneM(other) && (other.start < phrase.start || (time.isRequired && (!isBare(other) || roughSize(other) > 1000)));
  if (hasMain || others.some((other) => canBeMain(other) && isSurelyAmount(other))) return true;
  if (others.length > 0 && !others.some(canBeMain)) return false;
  // Nobody opens a question with a term of one month, or of 1.2.
  if (others.length > 0 && /^1$|[.,]/.test(phrase.numeral.digits)) return false;
  const number = phrase.text.replace(/\s?m$/i, "");
  throw new Mistake(`Is ${quote(phrase.text)} ${number} million or ${number} month${number === "1" ? "" : "s"}?`, {
    field: main?.name,
    fixes: ["million", "months"].map((unit) => sentence.rewritten([phrase], `${number} ${unit}`)),
  });
}

function isOutlay(phrase: Phrase): boolean {
  return phrase.type === "number" && (phrase.sign === "-" || phrase.isBracketed);
}
