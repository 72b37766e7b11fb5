import type { LogFacts } from "./adapter.js";

/** An error's message can hold a token, an address or a user's figures, so only its kind and place are logged. */
export function faultFacts(error: unknown): LogFacts {
  if (!(error instanceof Error)) return { fault: typeof error };
  const code = "code" in error ? error.code : undefined;
  const status = "status" in error ? error.status : undefined;
  const frames = error.stack?.replace(error.message, "").split("\n") ?? [];
  return {
    fault: error.name,
    code: typeof code === "string" || typeof code === "number" ? code : undefined,
    status: typeof status === "number" ? status : undefined,
    at: frames.find((frame) => frame.startsWith("    at "))?.trim(),
  };
}
