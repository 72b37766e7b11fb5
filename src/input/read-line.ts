import type { Setting } from "./currency.js";
import { normalise } from "./grammar/normalise.js";
import { isBare, isWord, type Phrase } from "./grammar/phrase.js";
import { scan } from "./grammar/scan.js";
import { RATE, RATE_STEPS } from "./kinds/rate.js";
import { aboutDraft, attempt, type Draft, Mistake, type MistakeDetails, quote } from "./mistake.js";
import { splitNamed } from "./named.js";
import { scanValue } from "./option.js";
import { type ReadValues, readValues, withRequired } from "./read-values.js";
import { assign, type Syntax } from "./sentence/assign.js";
import { COMPOUNDING_WORDS } from "./sentence/frequencies.js";

/** How many doubtful spaces are tried the other way. */
const MOST_JOINTS = 3;

/**
 * Reads a question and hands its canonical values to `use`. Where a space may or may not group digits,
 * `use` is also what decides which readings make sense.
 */
export function readLine<T>(typed: Draft, syntax: Syntax, setting: Setting, use: (read: ReadValues) => T): T {
  const whole = { ...typed, free: normalise(typed.free) };
  const draft = moveRateFrequency(
    aboutDraft(whole, () => splitNamed(whole, syntax.options)),
    syntax,
  );
  const phrasesOf = (splitAt: readonly number[]): Phrase[] =>
    scan(draft.free, { locale: setting.locale, mayGroup: (offset) => !splitAt.includes(offset) });
  const answer = (phrases: readonly Phrase[]): { values: Draft["values"]; result: T } => {
    const values = aboutDraft(draft, () => assign(draft, phrases, syntax));
    return aboutDraft({ free: "", values }, () => {
      const read = readValues(values, syntax.options, setting);
      const complete = withRequired(read.values, syntax.options);
      return { values: complete, result: use({ ...read, values: complete }) };
    });
  };

  const phrases = phrasesOf([]);
  const grouped = attempt(() => answer(phrases));
  const joints = phrases.flatMap((phrase) =>
    "joints" in phrase ? phrase.joints.map((joint) => ({ phrase, joint })) : [],
  );
  const [first] = joints;
  const everywhere = first && joints.length > 1 ? [{ ...first, splitAt: joints.map(({ joint }) => joint) }] : [];
  const singly = joints.slice(0, MOST_JOINTS).map((one) => ({ ...one, splitAt: [one.joint] }));
  for (const { phrase, joint, splitAt } of [...everywhere, ...singly]) {
    const parts = phrasesOf(splitAt);
    const split = attempt(() => answer(parts));
    if (split instanceof Mistake) continue;
    if (!(grouped instanceof Mistake) && JSON.stringify(grouped.values) === JSON.stringify(split.values)) continue;
    // `12 500 5%` more likely lacks its time than runs for 500 years, so that reading is never just assumed.
    const half = parts.find(({ start }) => start === joint);
    const isMoney = syntax.options.some(
      ({ name, kind }) => kind.holdsMoney && split.values[name]?.split(/[ /]/).includes(half?.text ?? ""),
    );
    const {
      field,
      fixes = [],
      draft: understood,
    }: MistakeDetails = grouped instanceof Mistake ? grouped.details : { draft: { free: "", values: grouped.values } };
    const isItselfInDoubt = field !== undefined && fixes.length > 1;
    const hasNoPlace = field === undefined && understood?.free !== "";
    if (grouped instanceof Mistake && !isItselfInDoubt && (hasNoPlace || isMoney || !isBare(half))) return split.result;
    const asOne = isItselfInDoubt ? { ...understood, ...fixes[0] } : understood;
    throw new Mistake(`Is ${quote(phrase.text)} one number or ${splitAt.length > 1 ? "several" : "two"}?`, {
      draft,
      fixes: [asOne ?? {}, { free: "", values: split.values }],
    });
  }
  if (grouped instanceof Mistake) throw grouped;
  return grouped.result;
}

/** The `monthly` of `rate:5% monthly` means what it would in free text, so it is moved there. */
function moveRateFrequency(draft: Draft, { options }: Syntax): Draft {
  const rate = options.find(({ name, kind }) => name === "rate" && (kind === RATE || kind === RATE_STEPS));
  const text = normalise(draft.values.rate ?? "");
  const phrases = rate && /[a-z]{5}/i.test(text) ? scanValue(rate.kind, text) : [];
  const isTail = (phrase: Phrase): boolean => phrase.type === "frequency" || isWord(phrase, ...COMPOUNDING_WORDS, ",");
  const tail = phrases.slice(phrases.findLastIndex((phrase) => !isTail(phrase)) + 1);
  const cut = tail.some(({ type }) => type === "frequency") ? tail[0]?.start : undefined;
  if (!cut) return draft;
  const isOnlyYearly = (words: string): boolean =>
    /^annual$/i.test(words) ||
    (/^(annually|yearly)$/i.test(words) && !!(draft.values.compounding ?? draft.values.frequency));
  const moved = text.slice(cut).replace(/^(annual|annually|yearly),? (?=compound\w* \w)/i, "");
  return {
    free: isOnlyYearly(moved) ? draft.free : `${draft.free} ; ${moved}`,
    values: { ...draft.values, rate: text.slice(0, cut).trim() },
  };
}
