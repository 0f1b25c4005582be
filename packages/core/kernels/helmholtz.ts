// A Helmholtz equation. Where an isotherm has no loop, it takes the very steps of DensitySolver, so that both stop at
// the same density. On any other it seeks the vapor, and its caller checks that.
import {
  AT_A,
  AT_CP0,
  AT_CV,
  AT_DPDT,
  AT_DPDV,
  AT_H,
  AT_H0,
  AT_MOVED,
  AT_P,
  AT_S,
  AT_S0,
  AT_T,
  AT_V,
  DENSITY_R,
  DENSITY_TOLERANCE,
  GAS_R,
  PER_REFERENCE_PRESSURE,
  REDUCING_RHO,
  REDUCING_T,
} from '../src/arrays/layout';
import { addNonAnalytic } from './non-analytic';
import {
  add,
  both,
  choose,
  constant,
  div,
  inverse,
  isAbove,
  log,
  mul,
  mulAdd,
  onePlus,
  onlyIf,
  pairAt,
  read,
  square,
  sub,
  times,
  twice,
  write,
} from './pair';
import { finishPair } from './point';
import {
  addTauDerivatives,
  BY_BOTH,
  BY_DELTA,
  BY_DELTA_TWICE,
  BY_TAU,
  BY_TAU_TWICE,
  SUMS,
  setTau,
  sumInDelta,
  VALUE,
} from './terms';

const MAX_STEPS = 12;
/** dP/drho over the ideal gas's. Where it is less, near the critical point, rounding would show. */
const LEAST_STIFFNESS = 0.02;

function sumAt(tau: v128, v: v128): void {
  const delta = inverse(mul(v, constant(REDUCING_RHO)));
  sumInDelta(delta);
  addNonAnalytic(tau, delta);
}

function stiffness(): v128 {
  return onePlus(add(pairAt(SUMS, BY_DELTA), pairAt(SUMS, BY_DELTA_TWICE)));
}

/** After `sumAt`. */
function writeProperties(row: i32, T: v128, v: v128): void {
  addTauDerivatives();
  const R = constant(GAS_R);
  const byDelta = pairAt(SUMS, BY_DELTA);
  const byTau = pairAt(SUMS, BY_TAU);
  const idealPressure = div(mul(R, T), v);
  const compression = log(mul(idealPressure, constant(PER_REFERENCE_PRESSURE)));
  write(AT_V, row, v);
  write(AT_P, row, mul(idealPressure, onePlus(byDelta)));
  write(AT_H, row, mulAdd(mul(R, T), add(byTau, byDelta), read(AT_H0, row)));
  write(AT_S, row, mulAdd(R, sub(sub(byTau, pairAt(SUMS, VALUE)), compression), read(AT_S0, row)));
  write(AT_CV, row, sub(read(AT_CP0, row), mul(R, onePlus(sub(pairAt(SUMS, BY_TAU_TWICE), byTau)))));
  write(AT_DPDT, row, div(mul(R, sub(onePlus(byDelta), pairAt(SUMS, BY_BOTH))), v));
  write(
    AT_DPDV,
    row,
    onlyIf(isAbove(stiffness(), LEAST_STIFFNESS), div(mul(f64x2.neg(idealPressure), stiffness()), v)),
  );
}

/** Leaves in the column of v the density of a Redlich-Kwong gas of the same critical density. */
function guessDensities(count: i32): void {
  const b = div(both(0.3), constant(REDUCING_RHO));
  for (let row = 0; row < count; row += 2) {
    const T = read(AT_T, row);
    const ideal = div(read(AT_P, row), mul(constant(DENSITY_R), T));
    const tau = div(constant(REDUCING_T), T);
    const attraction = mul(times(4.93, tau), f64x2.sqrt(tau));
    const B = mul(b, ideal);
    let y = div(B, onePlus(B));
    for (let i = 0; i < 3; i++) {
      const free = inverse(sub(both(1), y));
      const bound = inverse(onePlus(y));
      const pull = mul(mul(attraction, y), bound);
      const slope = sub(square(free), mul(mul(pull, add(both(2), y)), bound));
      y = sub(y, f64x2.pmax(div(sub(mul(y, sub(free, pull)), B), slope), both(-0.12)));
      y = f64x2.pmin(y, both(0.85));
    }
    write(AT_V, row, choose(isAbove(y, 0), div(y, b), ideal));
  }
}

/** Inverse Hermite interpolation within a bracket. Returns v, or NaN, and leaves the sums there. */
function closeIn(T: v128, target: v128, tau: v128, guess: v128): v128 {
  const RT = mul(constant(GAS_R), T);
  let low = both(0);
  let high = both(Infinity);
  let lastRho = both(0);
  let lastExcess = f64x2.neg(target);
  let lastSlope = mul(constant(DENSITY_R), T);
  let rho = guess;
  for (let i = 0; i < MAX_STEPS; i++) {
    const v = inverse(rho);
    sumAt(tau, v);
    const excess = sub(mul(div(RT, v), onePlus(pairAt(SUMS, BY_DELTA))), target);
    const slope = mul(RT, stiffness());
    const isOpen = v128.and(
      isAbove(slope, 0),
      f64x2.gt(f64x2.abs(excess), mul(mul(constant(DENSITY_TOLERANCE), rho), slope)),
    );
    if (!v128.any_true(isOpen) || i === MAX_STEPS - 1) return onlyIf(v128.not(isOpen), v);
    const isAboveRoot = isAbove(excess, 0);
    low = choose(isAboveRoot, low, rho);
    high = choose(isAboveRoot, rho, high);
    const perSpan = inverse(sub(lastExcess, excess));
    const perSlope = inverse(slope);
    const chord = mul(sub(lastRho, rho), perSpan);
    const second = mul(sub(chord, perSlope), perSpan);
    const third = mul(sub(add(inverse(lastSlope), perSlope), twice(chord)), square(perSpan));
    const newton = f64x2.neg(mul(excess, perSlope));
    const curvature = mul(square(excess), sub(second, mul(third, lastExcess)));
    const isMild = f64x2.lt(f64x2.abs(curvature), times(0.5, f64x2.abs(newton)));
    const next = add(rho, f64x2.pmin(add(newton, v128.and(isMild, curvature)), rho));
    const halfway = choose(f64x2.lt(high, both(Infinity)), times(0.5, add(low, high)), times(1.5, low));
    lastRho = rho;
    lastExcess = excess;
    lastSlope = slope;
    rho = choose(isOpen, choose(v128.and(f64x2.gt(next, low), f64x2.lt(next, high)), next, halfway), rho);
  }
  return both(NaN);
}

/** From T and P. */
export function solveHelmholtz(count: i32): void {
  guessDensities(count);
  for (let row = 0; row < count; row += 2) {
    const T = read(AT_T, row);
    write(AT_A, row, both(NaN));
    if (!v128.any_true(isAbove(T, 0))) continue;
    const P = read(AT_P, row);
    const tau = div(constant(REDUCING_T), T);
    setTau(tau);
    const v = closeIn(T, P, tau, read(AT_V, row));
    writeProperties(row, T, v);
    finishPair(row);
    const dP = sub(P, read(AT_P, row));
    const dv = div(dP, read(AT_DPDV, row));
    const ds = mul(read(AT_DPDT, row), dv);
    write(AT_H, row, add(read(AT_H, row), mulAdd(T, ds, mul(v, dP))));
    write(AT_S, row, add(read(AT_S, row), ds));
    write(AT_P, row, P);
    write(AT_V, row, add(v, dv));
  }
}

/** From T and v. */
export function evaluateHelmholtz(count: i32): void {
  for (let row = 0; row < count; row += 2) {
    if (!v128.any_true(read(AT_MOVED, row))) continue;
    const T = read(AT_T, row);
    const v = read(AT_V, row);
    const tau = div(constant(REDUCING_T), T);
    setTau(tau);
    sumAt(tau, v);
    writeProperties(row, T, v);
  }
}
