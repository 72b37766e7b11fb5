import { isBare, type Phrase, roughSize } from "../grammar/phrase.js";
import type { Kind } from "../kinds/kind.js";
import { type Draft, type Fix, givenTwiceWords, Mistake } from "../mistake.js";
import type { OptionSpec } from "../option.js";

/** The free words of a line, as they are handed out to a command's options. */
export class Sentence {
  readonly values: Record<string, string>;
  private readonly used = new Set<Phrase>();
  private readonly sources = new Map<string, readonly Phrase[]>();

  constructor(
    readonly draft: Draft,
    readonly phrases: Phrase[],
    readonly options: readonly OptionSpec[],
  ) {
    this.values = { ...draft.values };
  }

  /** The phrase at `index`, unless it has been given out. */
  open(index: number): Phrase | undefined {
    const phrase = this.phrases[index];
    return phrase && !this.used.has(phrase) ? phrase : undefined;
  }

  /** The phrases not given out, with their indexes. Each is checked when its turn comes. */
  *remaining(): Generator<[number, Phrase]> {
    for (let index = 0; index < this.phrases.length; index++) {
      const phrase = this.open(index);
      if (phrase) yield [index, phrase];
    }
  }

  /** Whether the open phrase at `index` is a likely value: `500 interest` is no rate of 500%. */
  suits({ kind }: OptionSpec, index: number): boolean {
    const phrase = this.open(index);
    return !!phrase && kind.accepts(phrase) && (!isBare(phrase) || (kind.fitsBare?.(bareSize(phrase, kind)) ?? true));
  }

  /** The one phrase that an option was given, if no word pointed to it. */
  unnamedValueOf({ name }: OptionSpec): Phrase | undefined {
    const [only, ...others] = this.sources.get(name) ?? [];
    return others.length === 0 ? only : undefined;
  }

  hasOpenBefore(end: number, passes: (phrase: Phrase) => boolean): boolean {
    return this.phrases.some((phrase, index) => index < end && !this.used.has(phrase) && passes(phrase));
  }

  isEmpty({ name }: OptionSpec): boolean {
    return !this.values[name];
  }

  use(phrase: Phrase): void {
    this.used.add(phrase);
  }

  /** Gives the value that starts at `index` to an option, with the word that pointed to it. */
  give(option: OptionSpec, index: number, cue?: Phrase): void {
    const phrases = this.phrases.slice(index, (option.kind.lastOf?.(this.phrases, index) ?? index) + 1);
    const keepsCue = cue?.type === "word" && option.kind.ownWords?.includes(cue.word) && !phrases.includes(cue);
    const text = [keepsCue ? cue.word : [], joined(phrases)].flat().join(" ");
    const source = cue ? [cue, ...phrases] : phrases;
    if (!this.isEmpty(option)) throw this.givenTwice(option, text, source);
    for (const phrase of source) this.use(phrase);
    this.values[option.name] = text;
    this.sources.set(option.name, source);
  }

  /** The draft with these phrases cut out and `text` in the place of the first. */
  rewritten(phrases: readonly Phrase[], text: string = ""): Fix {
    const start = Math.min(...phrases.map((phrase) => phrase.start));
    const end = Math.max(...phrases.map((phrase) => phrase.end));
    return { free: `${this.draft.free.slice(0, start)} ${text} ${this.draft.free.slice(end)}` };
  }

  givenTwice({ name }: OptionSpec, text: string, source: readonly Phrase[]): Mistake {
    const first = this.sources.get(name);
    const message = givenTwiceWords(name, this.values[name] ?? "", text);
    return new Mistake(message, {
      field: name,
      fixes: [this.rewritten(source), first ? this.rewritten(first) : { values: { [name]: "" } }],
    });
  }
}

/** The phrases' text, spaced as it was typed. */
function joined(phrases: readonly Phrase[]): string {
  return phrases
    .map(({ text, start }, index) => (index === 0 || phrases[index - 1]?.end === start ? text : ` ${text}`))
    .join("");
}

/** As a rate, 3.875 is no thousands; but nobody writes a rate as 10,000. */
export function bareSize(phrase: Phrase, kind: Kind<unknown>): number {
  const hasThreeDecimals = kind.isPercentage && /^-?\d\d?[.,]\d\d[1-9]$/.test(phrase.text);
  return roughSize(phrase) / (hasThreeDecimals ? 1000 : 1);
}
