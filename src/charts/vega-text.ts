import { textMetrics } from "vega";
import { FACES } from "./fonts.js";

declare module "vega" {
  /** Vega's hook for measuring text, which its typings leave out. */
  export const textMetrics: { width(item: { font?: string; fontSize?: number }, text: unknown): number };
}

/**
 * Has Vega take the widths of our text from our fonts, and not from whichever package named "canvas"
 * it finds, if any. Text in other fonts, which can only be a host program's, is measured as before.
 */
export function lendVegaOurMeasures(): void {
  const measureOthers = textMetrics.width;
  const faces = Object.values(FACES);
  textMetrics.width = (item, text) => {
    const face = faces.find(({ font }) => font === item.font);
    return face ? face.emsOf(String(text)) * (item.fontSize ?? 0) : measureOthers(item, text);
  };
}
