import { isBare, isWord, type Phrase, type PhraseOf, roughSize } from "../grammar/phrase.js";
import { PERIOD_SUFFIXES } from "../kinds/frequency.js";
import { isFiller } from "../kinds/reading.js";
import { Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import { isChainEndingInName, leadOf, optionsCuedBy, optionsNamedBy, valueAfter } from "./cues.js";
import type { Sentence } from "./sentence.js";

export const COMPOUNDING_WORDS: readonly string[] = ["compounding", "compounded", "compound", "compounds"];
const BREAKS: readonly string[] = ["and", ",", ";", ".", "?", "&", "how", "what", "whats"];

/** Ties each `a month` or `monthly` to the number that it belongs to, where there is one. */
export function attachFrequencies(sentence: Sentence): void {
  const { phrases } = sentence;
  for (let index = 0; index < phrases.length; index++) {
    const phrase = phrases[index];
    if (phrase?.type !== "period" && phrase?.type !== "frequency") continue;
    if (isWord(phrases[index - 1], ...COMPOUNDING_WORDS)) continue;
    const isCompounding = isWord(phrases[index + 1], ...COMPOUNDING_WORDS) && phrases[index + 2]?.type !== "frequency";
    if (isCompounding || phrase.frequency === "continuously" || (phrase.type === "frequency" && phrase.isAccelerated))
      continue;
    const owner =
      phrase.type === "period" ? periodOwner(sentence, index, phrase) : adverbOwner(sentence, index, phrase);
    const value = owner === undefined ? undefined : phrases[owner];
    if (owner === undefined || (value?.type !== "number" && value?.type !== "percent")) {
      if (owner === index) phrases.splice(index--, 1);
      continue;
    }
    if (value.per && value.per !== phrase.frequency) continue;
    const text = value.per ? value.text : value.text + PERIOD_SUFFIXES[phrase.frequency];
    const end = owner === index - 1 ? phrase.end : value.end;
    phrases[owner] = { ...value, per: phrase.frequency, text, end };
    phrases.splice(index--, 1);
  }
}

/** The number or percentage that a period belongs to; its own index when it only repeats one already there. */
function periodOwner(sentence: Sentence, index: number, period: PhraseOf<"period">): number | undefined {
  const { phrases, options } = sentence;
  const namesRate = optionsNamedBy(phrases[index - 1], options).some(({ kind }) => kind.isPercentage);
  if (namesRate && phrases[index - 2]?.type === "percent") return index - 2;
  const isOwner = (at: number): boolean => {
    const [cue, phrase] = [phrases[at - 1], phrases[at]];
    const isCuedOneOff = optionsCuedBy(cue, options).length > 0 && !takesPeriod(cue, options);
    return phrase?.type === "number" && !isCuedOneOff && (phrase.per ?? period.frequency) === period.frequency;
  };
  for (const step of [-1, 1]) {
    for (let at = index + step, phrase = phrases[at]; phrase; at += step, phrase = phrases[at]) {
      // Looking forward, as in "each month I add 500", the number must be said to recur.
      if (isOwner(at) && (step < 0 || at === index + 1 || takesPeriod(leadOf(phrases, at), options))) return at;
      const isLittle = isFiller(phrase) || phrase.type === "timing" || optionsCuedBy(phrase, options).length > 0;
      if (!isLittle || isWord(phrase, ...BREAKS) || (step > 0 && isWord(phrase, "to", "for", "on", "from"))) break;
    }
  }
  // "At the start of each month", far from its deposit, says the deposit's period a second time.
  const repeats = phrases.some((phrase) => phrase.type === "number" && phrase.per === period.frequency);
  return phrases[index - 1]?.type === "timing" && repeats ? index : undefined;
}

function takesPeriod(cue: Phrase | undefined, options: readonly OptionSpec[]): boolean {
  return optionsCuedBy(cue, options).some(isRecurring);
}

function isRecurring({ kind }: OptionSpec): boolean {
  return kind.canRecur === true;
}

/** The number that an adverb makes recurring; its own index when it only says that a rate is yearly. */
function adverbOwner(sentence: Sentence, index: number, adverb: PhraseOf<"frequency">): number | undefined {
  const { phrases, options } = sentence;
  const [before, after] = [phrases[index - 1], phrases[index + 1]];
  const named = optionsNamedBy(after, options);
  const namesRate = named.length > 0 && named.every(({ kind }) => kind.isPercentage);
  if (adverb.frequency === "annually") {
    const hasAnother = phrases.some((phrase) => phrase !== adverb && phrase.type === "frequency");
    const followsRate =
      before?.type === "percent" && !options.some(({ kind }) => kind.lastOf?.([before, adverb], 0) === 1);
    if (namesRate || (followsRate && (hasAnother || /^annual$/i.test(adverb.text)))) return index;
  } else if (namesRate) throw perPeriodDoubt(sentence, index, adverb);

  const isBetweenAmounts = before?.type === "number" && belongsToNextAmount(sentence, index, before, adverb);
  if (before?.type === "number" && !before.per && !isBetweenAmounts && options.some(isRecurring)) {
    const isSaidToRecur =
      takesPeriod(leadOf(phrases, index - 1), options) || named.some(isRecurring) || before.sign !== undefined;
    const isCuedOtherwise =
      optionsCuedBy(phrases[index - 2], options).length > 0 && phrases[index - 3]?.type !== "number";
    if (isSaidToRecur || (!isCuedOtherwise && recursByContext(sentence, before, adverb))) return index - 1;
    return undefined;
  }
  // `monthly deposit of 500`, `add monthly 500`, `500 extra monthly`.
  const cue = named.some(isRecurring) ? index + 1 : takesPeriod(before, options) ? index - 1 : undefined;
  const option = optionsCuedBy(phrases[cue ?? -1], options).find(isRecurring);
  if (cue === undefined || !option) return undefined;
  if (cue < index && phrases[cue - 1]?.type === "number" && optionsNamedBy(before, options).length > 0) return cue - 1;
  const owner = valueAfter(sentence, Math.max(cue, index), option);
  const isLinkedByTo = phrases.slice(index, owner).some((phrase) => isWord(phrase, "to"));
  if (owner !== undefined && !isLinkedByTo) return owner;
  if (adverb.frequency !== "continuously") phrases[index] = { ...adverb, type: "period", frequency: adverb.frequency };
  return undefined;
}

/** `10k monthly deposit 500`: with an amount on each side, the adverb goes with the one that its noun names. */
function belongsToNextAmount(sentence: Sentence, index: number, left: Phrase, adverb: Phrase): boolean {
  const { phrases, options } = sentence;
  const option = optionsNamedBy(phrases[index + 1], options).find(isRecurring);
  const at =
    option && !isWord(phrases[index + 2], "to", "at", "in", "@") ? valueAfter(sentence, index + 1, option) : undefined;
  const right = phrases[at ?? -1];
  if (!option || at === undefined || !right || isChainEndingInName(sentence, at)) return false;
  // In `income 9000 monthly debts 400` both amounts recur, and it could go with either.
  const owners = optionsCuedBy(leadOf(phrases, index - 1), options).filter((other) => other !== option);
  if (!owners.some(isRecurring) && (owners.length > 0 || roughSize(left) > roughSize(right))) return true;
  const words = `${adverb.text} ${phrases[index + 1]?.text}`;
  throw new Mistake(`Does ${quote(adverb.text)} go with ${quote(left.text)} or with ${quote(right.text)}?`, {
    field: option.name,
    fixes: [
      owners.length > 0
        ? `${left.text} ${adverb.text} , ${phrases[index + 1]?.text} ${right.text}`
        : `${left.text} ${words} , ${right.text}`,
      `${left.text} , ${words} ${right.text}`,
    ].map((text) => sentence.rewritten([left, right], text)),
  });
}

function perPeriodDoubt(sentence: Sentence, index: number, adverb: PhraseOf<"frequency">): Mistake {
  const rate =
    sentence.phrases[index - 1]?.type === "percent"
      ? sentence.phrases[index - 1]
      : sentence.phrases.slice(index).find(({ type }) => type === "percent");
  const words = quote(`${adverb.text} ${sentence.phrases[index + 1]?.text}`);
  const suffix = adverb.frequency === "continuously" ? "" : PERIOD_SUFFIXES[adverb.frequency];
  const fixes =
    rate &&
    [rate.text + suffix, `${rate.text} compounded ${adverb.text} ,`].map((text) =>
      sentence.rewritten([rate, adverb], text),
    );
  return new Mistake(`Does ${words} mean a rate for each period, or a yearly rate compounded ${adverb.text}?`, {
    field: "rate",
    fixes,
  });
}

/** `500 monthly` recurs where the line has another amount. With none, it may as well be the amount. */
function recursByContext(sentence: Sentence, number: PhraseOf<"number">, adverb: Phrase): boolean {
  const { phrases, options } = sentence;
  const [main] = options.filter(({ kind, takes }) => kind.holdsMoney && takes === "any");
  if (!main || isRecurring(main)) return true;
  const others = phrases.filter(
    (phrase) => phrase !== number && ["number", "percent", "duration"].includes(phrase.type),
  );
  const stillNeeded = options.filter((option) => option.isRequired && option !== main && sentence.isEmpty(option));
  const isAmount = (phrase: Phrase): boolean =>
    phrase.type === "number" &&
    (!isBare(phrase) || phrase.start < number.start || roughSize(phrase) > 1000 || others.length > stillNeeded.length);
  if (!sentence.isEmpty(main) || others.some(isAmount)) {
    return !isBare(number) || others.length >= stillNeeded.length + (sentence.isEmpty(main) ? 1 : 0);
  }
  if (main.isRequired && !main.implied) return false;
  const isNeverCompounding = /^(twice a month|once|fortnightly)/i.test(adverb.text);
  if (isNeverCompounding || phrases.some((phrase) => phrase !== adverb && phrase.type === "frequency")) return true;
  const recurring = options.find(isRecurring)?.name ?? main.name;
  const both = sentence.rewritten([number, adverb]);
  throw new Mistake(
    `Is ${quote(`${number.text} ${adverb.text}`)} a ${recurring} made ${adverb.text}, or the ${main.name}?`,
    {
      field: recurring,
      fixes: [
        { ...both, values: { [recurring]: `${number.text} ${adverb.text}` } },
        { ...sentence.rewritten([number]), values: { [main.name]: number.text } },
      ],
    },
  );
}
