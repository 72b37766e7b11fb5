import type { Decimal } from "../../core/decimal.js";
import type { Phrase } from "../grammar/phrase.js";
import type { Reading } from "./reading.js";

/** Prints numbers in the user's locale and currency. */
export interface Printer {
  amount(value: Decimal): string;
  percent(value: Decimal): string;
  number(value: Decimal): string;
}

/** A type of value: how it is found in a line, read, written in the canonical line and said back. */
export interface Kind<T> {
  /** Completes "… is not": `an amount`. */
  readonly noun: string;
  /** Values to offer while typing. */
  readonly common: readonly string[];
  /** Whether a phrase can be such a value when a word beside it says so. */
  accepts(phrase: Phrase): boolean;
  /** Whether a phrase is such a value by its shape alone. */
  recognises?(phrase: Phrase, following: readonly Phrase[]): boolean;
  /** Whether a bare number of this size is a likely value. */
  fitsBare?(size: number): boolean;
  /** The index of the last phrase of a value that starts at `first`. */
  lastOf?(phrases: readonly Phrase[], first: number): number;
  /** Words that point to the value and also change it, such as `withdraw`. */
  readonly ownWords?: readonly string[];
  readonly holdsMoney?: boolean;
  /** Whether it is an amount that can come with a period. */
  readonly canRecur?: boolean;
  readonly isPercentage?: boolean;
  /** In a list a plain space always separates. */
  readonly isList?: boolean;
  /** Whether a value can run to hundreds of characters. */
  readonly canBeLong?: boolean;
  read(reading: Reading): T;
  print(value: T): string;
  describe(value: T, printer: Printer): string;
}
