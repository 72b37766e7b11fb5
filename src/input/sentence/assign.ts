import { isWord, type Phrase } from "../grammar/phrase.js";
import { isFiller, wordInDoubt, wordsBeforeMarks } from "../kinds/reading.js";
import { type Draft, Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import { followCues, optionsCuedBy, vocabularyOf } from "./cues.js";
import { attachFrequencies } from "./frequencies.js";
import { joinWords } from "./join-words.js";
import { settleMonthsOrMillions } from "./months-or-millions.js";
import { type Pitfall, refusePitfalls } from "./pitfalls.js";
import { giveUnnamed, recognisers } from "./positions.js";
import { Sentence } from "./sentence.js";

/** A command's own way with words, beyond its options. */
export interface Wording {
  /** Words that say nothing more in this command, such as `mortgage` in `loan`. */
  readonly filler?: readonly string[];
  /** Words that stand for an option's text: `due` for `timing:start`. */
  readonly says?: ReadonlyMap<string, Draft["values"]>;
  readonly pitfalls?: readonly Pitfall[];
}

/** What the reading of a line needs to know of its command. */
export interface Syntax extends Required<Wording> {
  readonly options: readonly OptionSpec[];
  /** What a misspelt first word may be meant for. */
  readonly commandWords: readonly string[];
}

/** Gives every phrase of a draft's free text to an option, or names it in an error. */
export function assign(draft: Draft, phrases: readonly Phrase[], syntax: Syntax): Draft["values"] {
  if (phrases.length === 0) return draft.values;
  const sentence = new Sentence(draft, [...phrases], syntax.options);
  refusePitfalls(sentence, syntax.pitfalls);
  joinWords(sentence, [...syntax.filler, ...syntax.says.keys()]);
  const said = takeWhatIsSaid(sentence, syntax.says);
  refuseUnknownWords(sentence, syntax);
  settleMonthsOrMillions(sentence);
  attachFrequencies(sentence);
  followCues(sentence);
  giveUnnamed(sentence);
  refuseLeftovers(sentence, syntax);
  addWhatIsSaid(sentence, said);
  return sentence.values;
}

/** Words that only a longer value uses, such as the `then` of stepped rates. */
const INNER_WORDS: readonly string[] = ["then", "fee", "fees", "tax", "taxes", "taxed"];

/**
 * An unknown word comes first, since it may be why the rest makes no sense. The line without it is never
 * offered: the word may be "less" or "losing".
 */
function refuseUnknownWords(sentence: Sentence, { options, filler, commandWords }: Syntax): void {
  const vocabulary = [...vocabularyOf(options), ...filler];
  const known = new Set([...vocabulary, ...INNER_WORDS]);
  for (const phrase of wordsBeforeMarks([...sentence.remaining()].map(([, open]) => open))) {
    if (phrase.type !== "word" || isFiller(phrase) || known.has(phrase.word)) continue;
    if (options.some(({ kind }) => kind.accepts(phrase) || kind.recognises?.(phrase, []))) continue;
    const text = sentence.draft.free.slice(phrase.start, phrase.end);
    const doubt = wordInDoubt({ ...phrase, text }, vocabulary, phrase.start === 0 ? commandWords : []);
    throw new Mistake(doubt?.message ?? `I could not read ${quote(phrase.text)}.`, {
      fixes: doubt?.details.swap?.to.map((word) => sentence.rewritten([phrase], word)),
    });
  }
}

function takeWhatIsSaid(sentence: Sentence, says: Syntax["says"]): Draft["values"][] {
  const said: Draft["values"][] = [];
  for (const [, phrase] of sentence.remaining()) {
    const values = phrase.type === "word" && says.get(phrase.word);
    if (!values) continue;
    sentence.use(phrase);
    said.push(values);
  }
  return said;
}

/** Adds what telling words say to the options' text, where the readers catch any contradiction. */
function addWhatIsSaid(sentence: Sentence, said: readonly Draft["values"][]): void {
  for (const [name, text] of said.flatMap(Object.entries)) {
    const before = sentence.values[name] ?? "";
    if (!before.includes(text)) sentence.values[name] = `${before} ${text}`.trim();
  }
}

function refuseLeftovers(sentence: Sentence, { options, filler }: Syntax): void {
  const left = [...sentence.remaining()].filter(([, phrase]) => !isFiller(phrase) && !isWord(phrase, ...filler));
  const [index, phrase] =
    left.find(([, { type }]) => type !== "word") ?? left.find(([, word]) => !isSpent(sentence, word)) ?? [];
  if (index === undefined || !phrase) return;
  const cued = optionsCuedBy(phrase, options).at(-1) ?? options.find(({ hints = [] }) => isWord(phrase, ...hints));
  if (cued) {
    const message = `${quote(phrase.text)} needs a value beside it, as in ${cued.name}:${cued.example}.`;
    throw new Mistake(message, {
      field: cued.name,
      fixes: [{ ...sentence.rewritten([phrase]), values: { [cued.name]: cued.example }, label: "For example" }],
    });
  }
  const taken = recognisers(sentence, phrase, index).at(-1);
  if (taken) throw sentence.givenTwice(taken, phrase.text, [phrase]);
  const takers = options.filter((option) => sentence.isEmpty(option) && sentence.suits(option, index));
  const main = options.find(({ takes, kind }) => takes === "any" && kind.holdsMoney && kind.accepts(phrase));
  const already = main ? `The ${main.name} is already ${quote(sentence.values[main.name] ?? "")}, and ` : "";
  throw new Mistake(`${already}I cannot tell what ${quote(phrase.text)} is for.`, {
    fixes: takers.slice(0, 1).map(({ name }) => ({
      ...sentence.rewritten([phrase]),
      values: { [name]: phrase.text },
      label: `If it is the ${name}`,
    })),
  });
}

/** A second word for an option that has its value adds nothing, unless it would change that value. */
function isSpent(sentence: Sentence, word: Phrase): boolean {
  const hints = sentence.options.filter(({ hints = [] }) => isWord(word, ...hints));
  return [...optionsCuedBy(word, sentence.options), ...hints].some(
    (option) => !sentence.isEmpty(option) && !isWord(word, ...(option.kind.ownWords ?? [])),
  );
}
