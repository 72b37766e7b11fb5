import { defineConfig } from "vitest/config";

/** These need Chromium and PostgreSQL, so each runs only under `--mode` with its name. */
const SEPARATE_SUITES = ["browser", "postgres"];

export default defineConfig(({ mode }) => ({
  test: {
    include: [SEPARATE_SUITES.includes(mode) ? `test/${mode}/**/*.test.ts` : "test/**/*.test.ts"],
    exclude: SEPARATE_SUITES.filter((suite) => suite !== mode).map((suite) => `test/${suite}/**`),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));
