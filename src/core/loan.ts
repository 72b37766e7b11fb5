import { Decimal, fromScaled, ONE, round, toScaled, ZERO } from "./decimal.js";
import { solveRate } from "./goal.js";
import type { Growth } from "./growth.js";
import { amortise, interestAt, type Minor, type Repayment } from "./schedule.js";
import { firstWhere } from "./solve.js";
import { type Compounding, type Frequency, periodOf, type Ticks } from "./time.js";

/** The whole number of payments nearest to the term, and at least one. */
export function paymentsIn(term: Ticks, frequency: Frequency): number {
  const period = periodOf(frequency);
  return Math.max(1, Number((term + period / 2n) / period));
}

/** Whether a whole number of payments comes within 2% of the term, as three months do of 90 days. */
export function isNearlyWhole(term: Ticks, frequency: Frequency): boolean {
  const gap = BigInt(paymentsIn(term, frequency)) * periodOf(frequency) - term;
  return 50n * gap <= term && -50n * gap <= term;
}

/** What `count` payments of 1 are worth today: (1 − (1 + i)^−N) / i. */
export function annuityFactor(growth: Growth, frequency: Frequency, count: number): Decimal {
  const rate = growth.periodicRate(frequency);
  if (rate.e < -36 || rate.isZero()) return new Decimal(count);
  return ONE.minus(growth.over(-BigInt(count) * periodOf(frequency))).div(rate);
}

/** Rounds a payment to the nearest minor unit; one that would then cover only the interest goes up. */
function roundPayment(exact: Decimal, amount: Minor, rate: Decimal): Minor {
  if (amount === 0n) return 0n;
  const payment = toScaled(round(exact, 0), 0);
  const interest = interestAt(rate)(amount);
  const least = (interest > 0n ? interest : 0n) + 1n;
  return payment < least ? least : payment;
}

/** Equal payments over a term. */
export function levelRepayment(amount: Minor, growth: Growth, frequency: Frequency, count: number): Repayment {
  const rate = growth.periodicRate(frequency);
  const exact = fromScaled(amount, 0).div(annuityFactor(growth, frequency, count));
  return { amount, rate, payment: roundPayment(exact, amount, rate), last: count };
}

/** Half the monthly payment every two weeks, or a quarter of it every week. */
export function acceleratedRepayment(monthly: Repayment, growth: Growth, frequency: Frequency): Repayment {
  const shares = frequency === "weekly" ? 4 : 2;
  const rate = growth.periodicRate(frequency);
  const payment = roundPayment(fromScaled(monthly.payment, 0).div(shares), monthly.amount, rate);
  // Thirteen months' payments a year end the loan early; the bound is for amounts so small that rounding undoes that.
  const last = paymentsIn(BigInt(monthly.last) * periodOf("monthly"), frequency) + shares;
  return { amount: monthly.amount, rate, payment, last };
}

/** Whether the payments end the loan by the last one without a larger payment to settle it. */
export function repaysInTime(repayment: Repayment): boolean {
  const interest = interestAt(repayment.rate)(repayment.amount);
  if (repayment.amount > 0n && repayment.payment + (repayment.extra ?? 0n) <= interest) return false;
  return amortise({ ...repayment, last: repayment.last + 1 }).instalments.length <= repayment.last;
}

/** The smallest payment that repays the loan in `count` payments. */
export function smallestPayment(amount: Minor, growth: Growth, frequency: Frequency, count: number): Minor {
  const level = levelRepayment(amount, growth, frequency, count);
  const step = firstWhere((n) => repaysInTime({ ...level, payment: level.payment + BigInt(n) }), -1, 2);
  return level.payment + BigInt(step);
}

/** The nominal rate at which runs of equal payments, one after another, are worth `proceeds` today. */
export function rateOfPayments(
  proceeds: Minor,
  runs: readonly { readonly payment: Minor; readonly count: number }[],
  frequency: Frequency,
  compounding: Compounding,
): Decimal | undefined {
  const worth = (growth: Growth): Decimal =>
    runs.reduceRight(
      (later, { payment, count }) =>
        annuityFactor(growth, frequency, count)
          .times(payment.toString())
          .plus(later.times(growth.over(-BigInt(count) * periodOf(frequency)))),
      ZERO,
    );
  return solveRate((growth) => worth(growth).minus(proceeds.toString()), compounding);
}
