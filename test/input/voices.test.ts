import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { calculate, InputError } from "../../src/index.js";

let locale = "";
const voices = readFileSync(new URL("voices.txt", import.meta.url), "utf8")
  .split("\n")
  .flatMap((row) => {
    locale = /^\[(.+?)\]/.exec(row)?.[1] ?? locale;
    const [typed, meant] = row.split(" => ");
    return meant && !row.startsWith("#") ? [{ locale, typed, meant }] : [];
  });

test.each(voices.filter(({ meant }) => !meant.startsWith("?")))(
  "$locale reads: $typed",
  async ({ locale, typed, meant }) => {
    const { line } = await calculate(typed, { locale });
    expect(line.replace(" currency:USD", "")).toBe(meant);
  },
);

test.each(voices.filter(({ meant }) => meant.startsWith("?")))(
  "$locale asks about: $typed",
  async ({ locale, typed, meant }) => {
    const error = await calculate(typed, { locale }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    const [question, ...offered] = error.message.split("\n");
    expect(question).toContain(meant.slice(2));
    expect(offered).not.toHaveLength(0);
    for (const remedy of offered)
      await expect(calculate(remedy.replace(/^.*?: /, ""), { locale })).resolves.toBeDefined();
  },
);
