import { distance } from "fastest-levenshtein";

/** The known word that `word` is most likely a slip for. */
export function nearest(word: string, known: Iterable<string>, mostEdits: number = 2): string | undefined {
  const letters = (text: string): string => [...text].sort().join("");
  let best: string | undefined;
  let least = word.length < 3 ? 0 : Math.min(mostEdits, word.length < 6 ? 1 : 2) + 0.5;
  for (const candidate of known) {
    const edits = distance(word, candidate);
    // Two swapped letters are one slip, though they count as two edits.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 0.4 : edits;
    if (slips > 0 && slips < least) [best, least] = [candidate, slips];
  }
  return best;
}
