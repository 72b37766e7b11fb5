let asked = 0;

/** A savings question whose principal, and so every figure of the answer, differs from that of any before it. */
export function nextQuestion(): string {
  asked++;
  const rate = (3 + (asked % 61) / 10).toFixed(1);
  return `compound principal:${10_000 + 7 * asked} rate:${rate}% time:${20 + (asked % 21)}y deposit:${100 + (asked % 397)}/mo`;
}
