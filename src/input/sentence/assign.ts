import { isBare, isWord, type Phrase, roughSize } from "../grammar/phrase.js";
import { isFiller, wordInDoubt } from "../kinds/reading.js";
import { type Draft, listed, Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import { followCues, optionsCuedBy, vocabularyOf } from "./cues.js";
import { settleMonthsOrMillions } from "./months-or-millions.js";
import { attachFrequencies, joinWords } from "./regroup.js";
import { Sentence } from "./sentence.js";

/** What the reading of a line needs to know of its command. */
export interface Syntax {
  readonly options: readonly OptionSpec[];
  /** Words that say nothing more in this command, such as `mortgage` in `loan`. */
  readonly filler: readonly string[];
  /** What a misspelt first word may be meant for. */
  readonly commandWords: readonly string[];
}

/** No bare number this large is taken for a rate or a time. */
const SURELY_MONEY = 1000;

/** Gives every phrase of a draft's free text to an option, from the surest evidence to the weakest. */
export function assign(draft: Draft, phrases: readonly Phrase[], syntax: Syntax): Draft["values"] {
  const sentence = new Sentence(draft, [...phrases], syntax.options);
  joinWords(sentence, syntax.filler);
  refuseUnknownWords(sentence, syntax);
  settleMonthsOrMillions(sentence);
  attachFrequencies(sentence);
  followCues(sentence);
  giveByShape(sentence);
  followHints(sentence);
  giveInOrder(sentence, (phrase) => phrase.type === "number" && !isBare(phrase) && !endsBareRun(sentence, phrase));
  giveInOrder(sentence, () => true);
  refuseLeftovers(sentence, syntax);
  return sentence.values;
}

/** Words that only a longer value uses, such as the `then` of stepped rates. */
const INNER_WORDS: readonly string[] = ["then", "fee", "fees", "tax", "taxes"];

/** An unknown word comes first, since it may be why the rest makes no sense. */
function refuseUnknownWords(sentence: Sentence, { options, filler, commandWords }: Syntax): void {
  const vocabulary = [...vocabularyOf(options), ...filler];
  const known = new Set([...vocabulary, ...INNER_WORDS, ...options.flatMap(({ hints = [] }) => hints)]);
  for (const [, phrase] of sentence.remaining()) {
    if (phrase.type !== "word" || isFiller(phrase) || known.has(phrase.word)) continue;
    if (options.some(({ kind }) => kind.accepts(phrase) || kind.recognises?.(phrase, undefined))) continue;
    const text = sentence.draft.free.slice(phrase.start, phrase.end).replace(" ", "-");
    const doubt = wordInDoubt({ ...phrase, text }, [...(phrase.start === 0 ? commandWords : []), ...vocabulary]);
    throw new Mistake(doubt?.message ?? `I could not read ${quote(phrase.text)}.`, {
      fixes: doubt?.details.swap?.to.map((word) => sentence.rewritten([phrase], word)) ?? [sentence.without(phrase)],
    });
  }
}

function giveByShape(sentence: Sentence): void {
  for (const [index, phrase] of sentence.remaining()) {
    const option = recognisers(sentence, phrase, index).find((candidate) => sentence.isEmpty(candidate));
    if (option) sentence.give(option, index);
  }
}

function recognisers({ options, phrases }: Sentence, phrase: Phrase, index: number): OptionSpec[] {
  return options.filter(({ takes, kind }) => takes && kind.recognises?.(phrase, phrases[index + 1]));
}

function followHints(sentence: Sentence): void {
  for (const [index, hint] of sentence.remaining()) {
    const value = sentence.open(index + 1);
    const fits = ({ kind }: OptionSpec): boolean =>
      !!value && kind.accepts(value) && (!isBare(value) || !!kind.fitsBare?.(roughSize(value)));
    const option = sentence.options.find(
      (one) => isWord(hint, ...(one.hints ?? [])) && sentence.isEmpty(one) && fits(one),
    );
    if (option) sentence.give(option, index + 1, hint);
  }
}

/** In `10000 7 30 EUR` the currency does not make the 30 the amount. */
function endsBareRun(sentence: Sentence, phrase: Phrase): boolean {
  const isOnlyNamed = phrase.type === "number" && !phrase.multiplier && /^[\d.,]+ \p{L}+$/u.test(phrase.text);
  return isOnlyNamed && isBare(sentence.open(sentence.phrases.indexOf(phrase) - 1));
}

function giveInOrder(sentence: Sentence, isDue: (phrase: Phrase) => boolean): void {
  for (const [index, phrase] of sentence.remaining()) {
    if (!isDue(phrase)) continue;
    const open = sentence.options.filter(
      (option) => option.takes === "any" && sentence.isEmpty(option) && option.kind.accepts(phrase),
    );
    const option = isBare(phrase) ? optionForBare(sentence, phrase, open) : open[0];
    if (option) sentence.give(option, index);
  }
}

/** Bare numbers fill the required options in order, and then the others only where no doubt is left. */
function optionForBare(sentence: Sentence, phrase: Phrase, open: readonly OptionSpec[]): OptionSpec | undefined {
  const size = roughSize(phrase);
  const next = open.find(({ isRequired }) => isRequired);
  if (next && (size <= SURELY_MONEY || next.kind.fitsBare?.(size) || next.name === "time")) return next;
  const fitting = open.filter(({ kind }) => kind.fitsBare?.(size));
  const bareLeft = [...sentence.remaining()].filter(([, other]) => isBare(other)).length;
  if (fitting.length <= bareLeft || fitting.every(({ kind }) => kind === fitting[0]?.kind)) return fitting[0];
  const names = fitting.map(({ name }) => name);
  throw new Mistake(`Is ${quote(phrase.text)} the ${listed(names, "or")}?`, {
    field: names[0],
    fixes: names.map((name) => ({ ...sentence.rewritten([phrase]), values: { [name]: phrase.text } })),
  });
}

function refuseLeftovers(sentence: Sentence, { options, filler }: Syntax): void {
  const left = [...sentence.remaining()].filter(([, phrase]) => !isFiller(phrase) && !isWord(phrase, ...filler));
  const [index, phrase] =
    left.find(([, { type }]) => type !== "word") ?? left.find(([, word]) => !isSpent(sentence, word)) ?? [];
  if (index === undefined || !phrase) return;
  const cued = optionsCuedBy(phrase, options).at(-1);
  if (cued) {
    const message = `${quote(phrase.text)} needs a value beside it, as in ${cued.name}:${cued.example}.`;
    throw new Mistake(message, {
      field: cued.name,
      fixes: [{ ...sentence.rewritten([phrase]), values: { [cued.name]: cued.example } }],
    });
  }
  const taken = recognisers(sentence, phrase, index).at(-1);
  if (taken) throw sentence.givenTwice(taken, phrase.text, [phrase]);
  const takers = options.filter((option) => sentence.isEmpty(option) && option.kind.accepts(phrase));
  const main = options.find(({ takes, kind }) => takes === "any" && kind.holdsMoney && kind.accepts(phrase));
  const already = main ? `The ${main.name} is already ${quote(sentence.values[main.name] ?? "")}, and ` : "";
  throw new Mistake(`${already}I cannot tell what ${quote(phrase.text)} is for.`, {
    fixes: [
      ...takers.slice(0, 1).map(({ name }) => ({ ...sentence.rewritten([phrase]), values: { [name]: phrase.text } })),
      sentence.without(phrase),
    ],
  });
}

/** A second word for an option that has its value adds nothing, unless it would change that value. */
function isSpent(sentence: Sentence, word: Phrase): boolean {
  const hints = sentence.options.filter(({ hints = [] }) => isWord(word, ...hints));
  return [...optionsCuedBy(word, sentence.options), ...hints].some(
    (option) => !sentence.isEmpty(option) && !isWord(word, ...(option.kind.ownWords ?? [])),
  );
}
