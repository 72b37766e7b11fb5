import { Decimal, ZERO } from "./decimal.js";
import { fromFixedPoint, multiplyFixed, toFixedPoint } from "./fixed-point.js";
import { TooFinelyBalanced } from "./limits.js";
import { type Piece, piecesWithRoots } from "./root-isolation.js";
import { findRoot } from "./solve.js";

/** Terms that may be evaluated for one polynomial: a bound on the time taken. */
const MOST_TERMS = 300_000;
const SAME_ROOT = "1e-32";
/** A value this small beside the size of its terms is a root that touches zero without crossing. */
const TOUCHING = "1e-62";

/** Every root in (0, 1], ascending, of the polynomial with these coefficients, lowest power first and not zero. */
export function rootsUpToOne(coefficients: readonly Decimal[]): Decimal[] {
  const polynomial = new Polynomial(coefficients.map(toFixedPoint), { terms: MOST_TERMS });
  const pieces = piecesWithRoots(coefficients.map((coefficient) => coefficient.toNumber()));
  return distinct(pieces.flatMap((piece) => polynomial.rootsIn(piece)));
}

function distinct(ascending: readonly Decimal[]): Decimal[] {
  return ascending.filter((root, index) => {
    const before = ascending[index - 1];
    return !before || root.minus(before).gt(root.times(SAME_ROOT));
  });
}

class Polynomial {
  private slope: Polynomial | undefined;
  private sizes: Polynomial | undefined;

  constructor(
    private readonly coefficients: readonly bigint[],
    private readonly budget: { terms: number },
  ) {}

  /** By Rolle's theorem there is at most one root between neighbouring roots of the derivative. */
  rootsIn({ from, to, order }: Piece): Decimal[] {
    if (order === 0) return [];
    const turns = order > 1 ? this.derivative().rootsIn({ from, to, order: order - 1 }) : [];
    const stops = [new Decimal(from), ...turns, new Decimal(to)].map((x) => ({ x, y: this.valueOrZero(x) }));
    return distinct(
      stops.flatMap(({ x, y }, index) => {
        if (y.isZero()) return [x];
        const next = stops[index + 1];
        if (!next || !y.times(next.y).lt(0)) return [];
        return findRoot((at) => this.valueAt(at), x, next.x) ?? [];
      }),
    );
  }

  private derivative(): Polynomial {
    const slopes = (): bigint[] => this.coefficients.slice(1).map((value, power) => value * BigInt(power + 1));
    this.slope ??= new Polynomial(slopes(), this.budget);
    return this.slope;
  }

  private valueOrZero(x: Decimal): Decimal {
    const magnitudes = (): bigint[] => this.coefficients.map((value) => (value < 0n ? -value : value));
    this.sizes ??= new Polynomial(magnitudes(), this.budget);
    const value = this.valueAt(x);
    return value.abs().lte(this.sizes.valueAt(x).times(TOUCHING)) ? ZERO : value;
  }

  private valueAt(x: Decimal): Decimal {
    this.budget.terms -= this.coefficients.length;
    if (this.budget.terms < 0) throw new TooFinelyBalanced();
    const fixed = toFixedPoint(x);
    return fromFixedPoint(this.coefficients.reduceRight((total, value) => multiplyFixed(total, fixed) + value, 0n));
  }
}
