import type { Phrase } from "../grammar/phrase.js";
import { type Draft, type Fix, Mistake, quote } from "../mistake.js";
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
    const text = [keepsCue ? cue.word : [], phrases.map((phrase) => phrase.text)].flat().join(" ");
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

  without(phrase: Phrase): Fix {
    return { ...this.rewritten([phrase]), label: `Without ${quote(phrase.text)}` };
  }

  givenTwice({ name }: OptionSpec, text: string, source: readonly Phrase[]): Mistake {
    const first = this.sources.get(name);
    const message = `The ${name} is given twice, as ${quote(this.values[name] ?? "")} and as ${quote(text)}. Which is it?`;
    return new Mistake(message, {
      field: name,
      fixes: [this.rewritten(source), first ? this.rewritten(first) : { values: { [name]: "" } }],
    });
  }
}
