import { type Decimal, toScaled } from "./decimal.js";

/** Whole minor units: cents, yen, fils. */
export type Minor = bigint;

export interface Repayment {
  readonly amount: Minor;
  /** A fraction for each payment. */
  readonly rate: Decimal;
  readonly payment: Minor;
  /** The payment with this number settles whatever is left. */
  readonly last: number;
  readonly extra?: Minor;
  /** By the number of the payment that each joins. */
  readonly lumps?: ReadonlyMap<number, Minor>;
}

export interface Instalment {
  readonly paid: Minor;
  readonly interest: Minor;
  readonly balance: Minor;
}

export interface Schedule {
  readonly instalments: readonly Instalment[];
  readonly totalInterest: Minor;
  readonly lastPayment: Minor;
}

const RATE_PLACES = 60;
const RATE_UNIT: bigint = 10n ** BigInt(RATE_PLACES);
/** A half, and a hair more: a rate such as 4%/12 is stored just short of itself, yet gives exact half cents. */
const HALF: bigint = RATE_UNIT / 2n + RATE_UNIT / 10n ** 30n;

/** A period's interest on a balance, rounded half away from zero. */
export function interestAt(rate: Decimal): (balance: Minor) => Minor {
  const scaled = toScaled(rate.abs(), RATE_PLACES);
  const sign = rate.isNeg() ? -1n : 1n;
  return (balance) => sign * ((balance * scaled + HALF) / RATE_UNIT);
}

/** The schedule as a lender prints it: interest is rounded each period, and the last payment settles the rest. */
export function amortise({ amount, rate, payment, last, extra = 0n, lumps }: Repayment): Schedule {
  const interestOn = interestAt(rate);
  const instalments: Instalment[] = [];
  let totalInterest = 0n;
  for (let balance = amount, number = 1; balance > 0n; number++) {
    const interest = interestOn(balance);
    const owed = balance + interest;
    const offered = payment + extra + (lumps?.get(number) ?? 0n);
    const paid = number >= last || offered > owed ? owed : offered;
    balance = owed - paid;
    totalInterest += interest;
    instalments.push({ paid, interest, balance });
  }
  return { instalments, totalInterest, lastPayment: instalments.at(-1)?.paid ?? 0n };
}
