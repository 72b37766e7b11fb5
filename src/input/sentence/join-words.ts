import { vocabularyOf } from "./cues.js";
import type { Sentence } from "./sentence.js";

const LONGEST_CUE = 4;

/** Joins words that make one cue: `down payment`, `inflation rate`. */
export function joinWords({ phrases, options }: Sentence, filler: readonly string[]): void {
  const known = new Set([...vocabularyOf(options), ...filler]);
  for (let index = 0; index < phrases.length; index++) {
    for (let length = LONGEST_CUE; length > 1 && phrases[index]?.type === "word"; length--) {
      const run = phrases.slice(index, index + length);
      const words = run.flatMap((phrase) => (phrase.type === "word" ? phrase.word : []));
      const [first, last] = [run[0], run.at(-1)];
      if (!first || !last || words.length < length) continue;
      const word = [words, words.at(-1) === "rate" ? words.slice(0, -1) : []]
        .map((some) => some.join(" "))
        .find((joined) => known.has(joined));
      if (word === undefined) continue;
      phrases.splice(index, length, { type: "word", word, text: word, start: first.start, end: last.end });
      break;
    }
  }
}
