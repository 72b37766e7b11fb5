import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // These need Chromium and PostgreSQL, and have scripts of their own.
    exclude: ["test/browser/**", "test/postgres/**"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
