import { Decimal, ONE, settle, ZERO } from "./decimal.js";
import { Growth } from "./growth.js";
import { rootsUpToOne } from "./polynomial.js";
import { type Frequency, periodOf, TIMES_A_YEAR } from "./time.js";

/** Each flow's worth today; the first flow is today's. */
export function presentValues(flows: readonly Decimal[], frequency: Frequency, growth: Growth): Decimal[] {
  const step = growth.over(-periodOf(frequency));
  let discount = ONE;
  return flows.map((flow) => {
    const value = flow.times(discount);
    discount = discount.times(step);
    return value;
  });
}

export function runningTotals(values: readonly Decimal[]): Decimal[] {
  let total = ZERO;
  return values.map((value) => {
    total = total.plus(value);
    return total;
  });
}

/**
 * Every effective yearly rate above −100% at which the flows are worth nothing today, ascending.
 * Their worth is a polynomial in 1/(1 + i); with the flows reversed, a multiple of it is one in 1 + i.
 */
export function internalRates(flows: readonly Decimal[], frequency: Frequency): Decimal[] {
  const isPaid = (flow: Decimal): boolean => !flow.isZero();
  const paid = flows.slice(flows.findIndex(isPaid), flows.findLastIndex(isPaid) + 1);
  if (paid.every((flow) => flow.gte(0)) || paid.every((flow) => flow.lte(0))) return [];
  const losing = rootsUpToOne(paid.toReversed()).filter((factor) => settle(factor).lt(1));
  const gaining = rootsUpToOne(paid).map((discount) => ONE.div(discount));
  return [...losing, ...gaining.reverse()].map((factor) =>
    settle(Growth.by(factor, periodOf(frequency)).effectiveRate()),
  );
}

/** Years until the running total is back at zero for good, taking each flow as spread over the period before it. */
export function paybackYears(flows: readonly Decimal[], frequency: Frequency): Decimal | undefined {
  const totals = runningTotals(flows);
  const lastInDebt = totals.findLastIndex((total) => total.lt(0));
  const [debt, next] = [totals[lastInDebt], flows[lastInDebt + 1]];
  if (!debt || !next) return undefined;
  return new Decimal(lastInDebt).minus(debt.div(next)).div(TIMES_A_YEAR[frequency]);
}
