export const MAX_LINE_LENGTH = 1000;
export const MAX_AMOUNT = "1e15";
export const RESULT_LIMIT = "1e30";
/** As a fraction: 10,000% a year. */
export const MAX_RATE = 100;
export const MAX_YEARS = 1000;
export const MAX_LOAN_YEARS = 100;
export const MAX_FLOWS = 1200;
/** Decimal places in any number typed. */
export const MAX_PLACES = 24;

/** The answer hangs on more digits than are carried, so none is given. */
export class TooFinelyBalanced extends Error {
  override readonly name = "TooFinelyBalanced";
}
