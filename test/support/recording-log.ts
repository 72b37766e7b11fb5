import type { Log, LogFacts } from "../../src/adapters/adapter.js";

export function recordingLog(): Log & { lines: LogFacts[] } {
  const lines: LogFacts[] = [];
  const at = (level: string) => (facts: LogFacts, message: string) => void lines.push({ level, message, ...facts });
  return { lines, info: at("info"), warn: at("warn"), error: at("error") };
}
