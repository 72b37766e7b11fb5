import { describe, expect, it } from "vitest";
import { chartNumberOptions, drawable, isDrawable } from "../../src/reply/chart-format.js";
import { LOCALES, missingFromFont } from "./font-coverage.js";

function money(tag: string, currency: string, amount: number) {
  const { locale, currencyDisplay } = chartNumberOptions(tag, currency);
  return drawable(new Intl.NumberFormat(locale, { style: "currency", currency, currencyDisplay }).format(amount));
}

describe("chartNumberOptions", () => {
  it.each(LOCALES)("prints every currency in %s with the shipped font alone", (tag) => {
    const amounts = Intl.supportedValuesOf("currency").map((currency) => money(tag, currency, -9876543210.5));
    const percent = new Intl.NumberFormat(chartNumberOptions(tag, "USD").locale, { style: "percent" }).format(-12.5);
    expect(missingFromFont(amounts.join("") + drawable(percent))).toEqual([]);
  });

  it.each([
    ["en-US", "USD", "$1,234,567.00"],
    ["de", "EUR", "1.234.567,00\u00a0€"],
    ["hi", "INR", "₹12,34,567.00"],
    ["ja", "JPY", "¥1,234,567"],
    ["he", "ILS", "1,234,567.00\u00a0₪"],
    ["ar-EG", "EGP", "1,234,567.00\u00a0EGP"],
    ["bn-u-nu-beng", "BDT", "12,34,567.00\u00a0BDT"],
  ])("keeps the conventions of %s for %s", (tag, currency, expected) => {
    expect(money(tag, currency, 1234567)).toBe(expected);
  });
});

describe("drawable", () => {
  it("drops bidi marks and swaps only the spaces that the font lacks", () => {
    expect(drawable("\u200f\u061c-1\u202f000\u3000\u2066a\u2069\nb\u00a0€")).toBe("-1\u202f000 a b\u00a0€");
  });
});

describe("isDrawable", () => {
  it("vouches for no character that the font lacks", () => {
    const everyCharacter = Array.from({ length: 0x10000 }, (_, point) => String.fromCharCode(point));
    expect(missingFromFont(drawable(everyCharacter.filter(isDrawable).join("")))).toEqual([]);
    expect(missingFromFont("1万")).toEqual(["万"]);
  });
});
