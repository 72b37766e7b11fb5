import { compound } from "./calculators/compound/command.js";
import type { Command } from "./command.js";

export const DEFAULT_COMMAND: Command = compound;

/** In the order that help lists them. */
export const COMMANDS: readonly Command[] = [compound];

export function commandNamed(name: string): Command | undefined {
  return COMMANDS.find((command) => command.name === name || command.aliases?.includes(name));
}
