import { distance } from "fastest-levenshtein";

/** The known word that `word` is most likely a slip for. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const letters = (text: string): string => [...text].sort().join("");
  let best: string | undefined;
  let least = word.length < 3 ? 0 : word.length < 6 ? 1.5 : 2.5;
  for (const candidate of known) {
    const edits = distance(word, candidate);
    // Two swapped letters are one slip, though they count as two edits.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 0.9 : edits;
    if (slips > 0 && slips < least) [best, least] = [candidate, slips];
  }
  return best;
}
