import { isBare, isWord, type Phrase, roughSize } from "../grammar/phrase.js";
import { TAX } from "../kinds/percent.js";
import { Mistake, quote } from "../mistake.js";
import type { OptionSpec } from "../option.js";
import type { Sentence } from "./sentence.js";

/** What may stand between a cue and the value after it. */
const LINKS: readonly string[] = "of is are was at a an my about around approx roughly another by to @ in".split(" ");

function namesOf({ name, names = [] }: OptionSpec): string[] {
  // `compare` calls an offer `a`, which in a sentence is only an article.
  return name.length > 1 ? [name.replace("-", " "), ...names] : [...names];
}

export function vocabularyOf(options: readonly OptionSpec[]): string[] {
  return options.flatMap((option) =>
    [namesOf(option), option.leads ?? [], option.hints ?? [], option.kind.ownWords ?? []].flat(),
  );
}

export function optionsNamedBy(phrase: Phrase | undefined, options: readonly OptionSpec[]): OptionSpec[] {
  return phrase?.type === "word" ? options.filter((option) => namesOf(option).includes(phrase.word)) : [];
}

export function optionsCuedBy(phrase: Phrase | undefined, options: readonly OptionSpec[]): OptionSpec[] {
  if (phrase?.type !== "word") return [];
  return options.filter((option) => option.leads?.includes(phrase.word) || namesOf(option).includes(phrase.word));
}

/** The word that leads to the value at `index`: the `sip` of `sip of 5000`. */
export function leadOf(phrases: readonly Phrase[], index: number): Phrase | undefined {
  return phrases.findLast((phrase, at) => at < index && !isWord(phrase, ...LINKS));
}

/** The index of the open value that the cue at `index` leads to, if `option` accepts it. */
export function valueAfter(sentence: Sentence, index: number, option: OptionSpec): number | undefined {
  let next = index + 1;
  while (isWord(sentence.open(next), ...LINKS)) next++;
  // In `invest 500 at 8%` the verb is about the rate.
  const isOverAmount = option.kind.isPercentage && isWord(sentence.phrases[index], ...(option.leads ?? []));
  const [amount, at, rate] = [0, 1, 2].map((ahead) => sentence.open(next + ahead));
  if (isOverAmount && amount?.type === "number" && isWord(at, "at", "@") && rate?.type === "percent") return next + 2;
  return sentence.suits(option, next) ? next : undefined;
}

function valueBefore(sentence: Sentence, index: number, option: OptionSpec): number | undefined {
  const cue = sentence.phrases[index];
  if (!isWord(cue, ...namesOf(option)) || isWord(cue, "from", "to")) return undefined;
  const before = isWord(sentence.open(index - 1), "in", "of", "as") ? index - 2 : index - 1;
  return sentence.suits(option, before) ? before : undefined;
}

/** Gives out every value that a word beside it names: `3% inflation`, `fee of 1%`, `add 500`. */
export function followCues(sentence: Sentence): void {
  for (const [index, cue] of sentence.remaining()) {
    const choices = optionsCuedBy(cue, sentence.options)
      .map((option) => ({
        option,
        before: valueBefore(sentence, index, option),
        after: valueAfter(sentence, index, option),
      }))
      .filter(({ before, after }) => (before ?? after) !== undefined);
    // `deposit 500` is the principal unless the line has one already.
    const [first, second] = choices;
    const choice =
      first && second && isSpokenFor(sentence, first.option, first.after ?? first.before ?? index) ? second : first;
    if (!choice) continue;
    const { option, before, after } = choice;
    // In `pay 200 extra` the word after the value says more than the verb before it.
    const isMereLead = !isWord(cue, ...namesOf(option), ...(option.kind.ownWords ?? []));
    if (isMereLead && after !== undefined && isChainEndingInName(sentence, after)) continue;
    const side =
      before !== undefined && after !== undefined ? chooseSide(sentence, option, cue, before, after) : undefined;
    sentence.give(option, side ?? before ?? after ?? index, cue);
  }
}

function isSpokenFor(sentence: Sentence, option: OptionSpec, until: number): boolean {
  const hasEarlier = sentence.hasOpenBefore(until, option.kind.accepts);
  return hasEarlier || !sentence.isEmpty(option);
}

/** Settles a cue with a value on each side, as in `7% inflation 3%`. */
function chooseSide(sentence: Sentence, option: OptionSpec, cue: Phrase, before: number, after: number): number {
  const [left, right] = [sentence.phrases[before], sentence.phrases[after]];
  if (!left || !right) return after;
  if (isChainEndingInName(sentence, after)) return before;

  const [isLeftShaped, isRightShaped] = [left, right].map((phrase) => option.kind.recognises?.(phrase, []) ?? false);
  if (isLeftShaped !== isRightShaped) return isLeftShaped ? before : after;
  if (left.type !== right.type && option.kind.holdsMoney) {
    // In `40k down 6.5%` the line's only percentage is its rate.
    const isOnlyPercentage = sentence.phrases.filter(({ type }) => type === "percent").length === 1;
    return (left.type === "percent") === isOnlyPercentage ? after : before;
  }
  if (left.type !== right.type && (isBare(left) || isBare(right))) return isBare(left) ? after : before;
  const introduction = sentence.phrases[before - (isWord(sentence.phrases[before - 1], "a", "an") ? 2 : 1)];
  if (isWord(introduction, "with", "and", "assuming")) return before;
  if (isWord(sentence.phrases[after - 1], "of", "is") || Number.isNaN(roughSize(left))) return after;

  // The main value comes first and is the larger, though a tax is larger than the rate it is on.
  const isMainFirst = option.kind === TAX ? roughSize(left) < roughSize(right) : roughSize(left) > roughSize(right);
  if (isMainFirst) return option === sentence.options[0] ? before : after;
  throw new Mistake(`Does ${quote(cue.text)} go with ${quote(left.text)} or with ${quote(right.text)}?`, {
    field: option.name,
    fixes: [left, right].map((value) => ({
      ...sentence.rewritten([cue, value]),
      values: { [option.name]: value.text },
    })),
  });
}

/** `1% fee 25% tax 3% inflation`: when the last word has no value after it, each goes with the one before. */
export function isChainEndingInName(sentence: Sentence, firstValue: number): boolean {
  for (let value = firstValue; ; ) {
    const phrase = sentence.phrases[value];
    const name = value + (sentence.open(value + 1)?.type === "frequency" ? 2 : 1);
    const named = optionsNamedBy(sentence.open(name), sentence.options);
    if (!named.some(({ kind }) => phrase && kind.accepts(phrase))) return false;
    const next = named.map((option) => valueAfter(sentence, name, option)).find((index) => index !== undefined);
    if (next === undefined) return true;
    value = next;
  }
}
