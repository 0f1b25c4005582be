// The near-critical terms of CO2 and water, as NonAnalyticTerms of eos-helmholtz has them.
import { NON_ANALYTIC, NON_ANALYTIC_COUNT } from '../src/arrays/layout';
import {
  add,
  both,
  constant,
  exp,
  inverse,
  isAbove,
  log,
  mul,
  mulAdd,
  numberAt,
  onePlus,
  square,
  sub,
  twice,
} from './pair';
import { addToSum, BY_BOTH, BY_DELTA, BY_DELTA_TWICE, BY_TAU, BY_TAU_TWICE, VALUE } from './terms';

/** Below this exponent a term is lost in rounding. */
const NEGLIGIBLE_EXPONENT = -38;

export function addNonAnalytic(tau: v128, delta: v128): void {
  const e = sub(delta, both(1));
  const q = square(e);
  const warmth = sub(both(1), tau);
  let beta = 0.0;
  let powerOfQ = both(0);
  for (let at = NON_ANALYTIC, end = at + 8 * i32(numberAt(NON_ANALYTIC_COUNT)); at < end; at += 8) {
    const C = constant(at + 6);
    const D = constant(at + 7);
    const exponent = f64x2.neg(mulAdd(C, q, mul(D, square(warmth))));
    if (!v128.any_true(isAbove(exponent, NEGLIGIBLE_EXPONENT))) continue;
    const a = constant(at + 1);
    const b = constant(at + 2);
    const perBeta = both(1 / numberAt(at + 3));
    if (beta !== numberAt(at + 3)) powerOfQ = exp(mul(both(0.5 / numberAt(at + 3) - 1), log(q)));
    beta = numberAt(at + 3);
    const thetaTerm = mul(constant(at + 4), powerOfQ);
    // The tables are loaded only where a is 3 or 3.5.
    const distanceTerm = mul(constant(at + 5), numberAt(at + 1) === 3 ? square(q) : mul(square(q), f64x2.abs(e)));
    const theta = mulAdd(thetaTerm, q, warmth);
    const thetaD = mul(mul(perBeta, thetaTerm), e);
    const distance = mulAdd(distanceTerm, q, square(theta));
    const scale = twice(inverse(distance));
    const aTerm = mul(a, distanceTerm);
    // Derivatives of ln Distance by delta (D) and tau (T).
    const lnD = mul(mulAdd(theta, thetaD, mul(aTerm, e)), scale);
    const lnT = f64x2.neg(mul(theta, scale));
    const bend = mulAdd(mul(theta, thetaTerm), sub(square(perBeta), perBeta), mul(sub(twice(a), both(1)), aTerm));
    const lnDD = sub(mul(mulAdd(thetaD, thetaD, bend), scale), square(lnD));
    const lnTT = sub(scale, square(lnT));
    const lnDT = f64x2.neg(mulAdd(thetaD, scale, mul(lnD, lnT)));

    const term = mul(mul(constant(at), delta), exp(mulAdd(b, log(distance), exponent)));
    const deltaSlope = mul(delta, sub(mul(b, lnD), twice(mul(C, e))));
    const byDelta = onePlus(deltaSlope);
    const byTau = mul(tau, mulAdd(b, lnT, twice(mul(D, warmth))));
    const deltaBend = mulAdd(square(delta), sub(mul(b, lnDD), twice(C)), deltaSlope);
    const tauBend = mulAdd(square(tau), sub(mul(b, lnTT), twice(D)), byTau);
    addToSum(VALUE, term);
    addToSum(BY_DELTA, mul(term, byDelta));
    addToSum(BY_DELTA_TWICE, mul(term, add(square(byDelta), deltaBend)));
    addToSum(BY_TAU, mul(term, byTau));
    addToSum(BY_TAU_TWICE, mul(term, add(square(byTau), tauBend)));
    addToSum(BY_BOTH, mul(term, mulAdd(byDelta, byTau, mul(mul(delta, tau), mul(b, lnDT)))));
  }
}
