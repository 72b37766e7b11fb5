import { isBare, isWord, type Phrase, roughSize } from "../grammar/phrase.js";
import { listed, Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import { bareSize, type Sentence } from "./sentence.js";

/** No bare number this large is taken for a rate. */
const SURELY_MONEY = 1000;

/** Gives out the values that no word names, from the surest evidence to the weakest. */
export function giveUnnamed(sentence: Sentence): void {
  giveByShape(sentence);
  followHints(sentence);
  giveInOrder(sentence, (phrase) => phrase.type === "number" && !isBare(phrase) && !endsBareRun(sentence, phrase));
  giveInOrder(sentence);
}

export function recognisers({ options, phrases }: Sentence, phrase: Phrase, index: number): OptionSpec[] {
  return options.filter(({ takes, kind }) => takes && kind.recognises?.(phrase, phrases.slice(index + 1, index + 7)));
}

/** Where several options could take a value, it must not get ahead of a bare number before it: `5000 12k`. */
function mustWait(sentence: Sentence, index: number, takers: readonly OptionSpec[]): boolean {
  const areAlike = takers.filter(({ takes }) => takes === "any").length > 1;
  return areAlike && sentence.hasOpenBefore(index, isBare);
}

function giveByShape(sentence: Sentence): void {
  for (const [index, phrase] of sentence.remaining()) {
    const takers = recognisers(sentence, phrase, index).filter((option) => sentence.isEmpty(option));
    const [first, second] = takers;
    if (!first || mustWait(sentence, index, takers)) continue;
    // Two different rates are told apart by their order alone, so the line must keep to the declared one.
    const leadsLine = !sentence.phrases.slice(0, index).some((other) => other.type === "number" && !other.per);
    if (second?.isRequired && first.kind.isPercentage && leadsLine && sentence.isEmpty(sentence.options[0] ?? first)) {
      throw whichOption(sentence, phrase, takers);
    }
    sentence.give(first, index);
  }
}

function followHints(sentence: Sentence): void {
  for (const [index, hint] of sentence.remaining()) {
    const option = sentence.options.find(
      (one) => isWord(hint, ...(one.hints ?? [])) && sentence.isEmpty(one) && sentence.suits(one, index + 1),
    );
    if (option) sentence.give(option, index + 1, hint);
  }
}

/** In `10000 7 30 EUR` the currency does not make the 30 the amount. */
function endsBareRun(sentence: Sentence, phrase: Phrase): boolean {
  const isOnlyNamed = phrase.type === "number" && !phrase.multiplier && /^[\d.,]+ \p{L}+$/u.test(phrase.text);
  return isOnlyNamed && isBare(sentence.open(sentence.phrases.indexOf(phrase) - 1));
}

/** With `goesFirst`, only those phrases; without, all that are left. */
function giveInOrder(sentence: Sentence, goesFirst?: (phrase: Phrase) => boolean): void {
  for (const [index, phrase] of sentence.remaining()) {
    // `+2k` is a change to an amount, never the amount.
    if ((goesFirst && !goesFirst(phrase)) || (phrase.type === "number" && phrase.sign === "+")) continue;
    const open = sentence.options.filter(
      (option) => option.takes === "any" && sentence.isEmpty(option) && option.kind.accepts(phrase),
    );
    if (open.length === 0 || (goesFirst && mustWait(sentence, index, open))) continue;
    const option = isBare(phrase) ? optionForBare(sentence, phrase, open) : open[0];
    if (!option) continue;
    refuseDoubtfulOrder(sentence, option, phrase, index);
    sentence.give(option, index);
  }
}

/** Bare numbers fill the required options in order, and then the others only where no doubt is left. */
function optionForBare(sentence: Sentence, phrase: Phrase, open: readonly OptionSpec[]): OptionSpec | undefined {
  const next = open.find(({ isRequired }) => isRequired);
  if (next && (bareSize(phrase, next.kind) <= SURELY_MONEY || !next.kind.isPercentage)) return next;
  const fitting = open.filter(({ kind }) => kind.fitsBare?.(bareSize(phrase, kind)));
  if (fitting.length < 2) return fitting[0];
  const numbersLeft = [...sentence.remaining()].filter(([, other]) => other.type === "number").length;
  const areAlike = fitting.slice(0, numbersLeft > 1 ? 2 : undefined).every(({ kind }) => kind === fitting[0]?.kind);
  if (fitting.length <= numbersLeft || areAlike) return fitting[0];
  throw whichOption(sentence, phrase, fitting);
}

/** Two unnamed amounts go by their order, unless the words between them or their sizes suggest otherwise. */
function refuseDoubtfulOrder(sentence: Sentence, option: OptionSpec, phrase: Phrase, index: number): void {
  const twin = sentence.options.find(
    (other) => other !== option && other.kind.holdsMoney && option.kind.holdsMoney && other.takes === "any",
  );
  const first = twin && sentence.unnamedValueOf(twin);
  if (!twin || !first) return;
  const isRelated = twin.kind === option.kind && isWord(sentence.phrases[index - 1], "on", "for", "of");
  if (!isRelated && !(option.isUsuallySmaller && roughSize(phrase) > roughSize(first))) return;
  const blank = (text: string, { start, end }: Phrase): string =>
    text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  const free = [first, phrase].reduce(blank, sentence.draft.free);
  throw new Mistake(
    `Which of ${quote(first.text)} and ${quote(phrase.text)} is the ${twin.name}, and which the ${option.name}?`,
    {
      field: twin.name,
      fixes: [
        { free, values: { [twin.name]: phrase.text, [option.name]: first.text } },
        { free, values: { [twin.name]: first.text, [option.name]: phrase.text } },
      ],
    },
  );
}

function whichOption(sentence: Sentence, phrase: Phrase, options: readonly OptionSpec[]): Mistake {
  const names = options.map(({ name }) => name);
  return new Mistake(`Is ${quote(phrase.text)} the ${listed(names, "or")}?`, {
    field: names[0],
    fixes: names.map((name) => ({ ...sentence.rewritten([phrase]), values: { [name]: phrase.text } })),
  });
}
