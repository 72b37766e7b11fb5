import { afford } from "./calculators/afford.js";
import { annuity } from "./calculators/annuity/command.js";
import { apy } from "./calculators/apy.js";
import { compare } from "./calculators/compare/command.js";
import { compound } from "./calculators/compound/command.js";
import { goal } from "./calculators/goal/command.js";
import { inflation } from "./calculators/inflation/command.js";
import { ladder } from "./calculators/ladder.js";
import { loan } from "./calculators/loan/command.js";
import { prepay } from "./calculators/prepay.js";
import { roi } from "./calculators/roi/command.js";
import type { Command } from "./command.js";

export const DEFAULT_COMMAND: Command = compound;

/** In the order that help lists them. When a sentence has signs of two, the later one wins. */
export const COMMANDS: readonly Command[] = [
  compound,
  compare,
  goal,
  loan,
  apy,
  inflation,
  roi,
  annuity,
  afford,
  ladder,
  prepay,
];

export function commandNamed(name: string): Command | undefined {
  return COMMANDS.find((command) => command.name === name || command.aliases?.includes(name));
}
