// TermSum for two rows, on the same tables. A density is searched for without the derivatives by tau.
import {
  COEFFICIENTS,
  FACTOR_COUNT,
  FACTOR_OF_TERM,
  FACTORS,
  FAMILIES,
  FAMILY_COUNT,
  FAMILY_ENDS,
  GRID,
  GRID_COUNT,
  GROUP_COUNT,
  GROUP_ENDS,
  GROUP_POWERS,
  POWER_COUNT,
  TABLE_SIZE,
} from '../src/arrays/layout';
import {
  add,
  both,
  constant,
  div,
  exp,
  inverse,
  log,
  mul,
  mulAdd,
  numberAt,
  pairAt,
  setPair,
  square,
  sub,
  times,
  twice,
  wholeAt,
} from './pair';

/** The residual energy and its derivatives by ln delta and ln tau. */
export const SUMS = memory.data(6 * 16, 16);
export const VALUE = 0;
export const BY_DELTA = 1;
export const BY_DELTA_TWICE = 2;
export const BY_TAU = 3;
export const BY_TAU_TWICE = 4;
export const BY_BOTH = 5;

/** As in term-layout.ts. */
const DECAY = -1e300;
const EXPONENT_GRID = 40;

const FRACTIONAL_POWERS = memory.data(EXPONENT_GRID * 16, 16);
const WHOLE_POWERS = memory.data(61 * 16, 16);
const DELTA_POWERS = memory.data(TABLE_SIZE * 16, 16);
/** Per factor and per group: the value, and its first and second derivative by ln tau. A group also has its d. */
const FACTOR_VALUES = memory.data(3 * TABLE_SIZE * 4, 16);
const GROUP_VALUES = memory.data(4 * TABLE_SIZE * 16, 16);
/** Per family: its exponential, and the first and second derivative of the exponent by ln delta. */
const EXPONENTIALS = memory.data(3 * TABLE_SIZE * 4, 16);

function setFactor(i: i32, value: v128, first: v128, second: v128): void {
  setPair(FACTOR_VALUES, 3 * i, value);
  setPair(FACTOR_VALUES, 3 * i + 1, mul(first, value));
  setPair(FACTOR_VALUES, 3 * i + 2, mul(mulAdd(first, first, second), value));
}

function raiseByMultiplying(tau: v128, lnTau: v128): void {
  const small = exp(div(lnTau, both(EXPONENT_GRID)));
  const large = exp(div(lnTau, both(5)));
  for (let i = 0, coarse = both(1); i < EXPONENT_GRID; i += 8, coarse = mul(coarse, large)) {
    for (let j = 0, fine = coarse; j < 8; j++, fine = mul(fine, small)) setPair(FRACTIONAL_POWERS, i + j, fine);
  }
  setPair(WHOLE_POWERS, 0, both(1));
  for (let i = 0, known = 0, count = i32(numberAt(FACTOR_COUNT)); i < count; i++) {
    const whole = wholeAt(GRID, 2 * i);
    for (; known < whole; known++) setPair(WHOLE_POWERS, known + 1, mul(pairAt(WHOLE_POWERS, known), tau));
    const power = mul(pairAt(WHOLE_POWERS, whole), pairAt(FRACTIONAL_POWERS, wholeAt(GRID, 2 * i + 1)));
    setFactor(i, power, constant(FACTORS + 4 * i), both(0));
  }
}

function raiseByExponentials(tau: v128, lnTau: v128): void {
  for (let i = 0, count = i32(numberAt(FACTOR_COUNT)); i < count; i++) {
    const at = FACTORS + 4 * i;
    let first = constant(at);
    let logarithm = mul(first, lnTau);
    let second = both(0);
    const width = constant(at + 1);
    if (numberAt(at + 3) === DECAY) {
      const power = constant(at + 2);
      const decay = mul(width, exp(mul(power, lnTau)));
      logarithm = sub(logarithm, decay);
      first = sub(first, mul(power, decay));
      second = f64x2.neg(mul(square(power), decay));
    } else if (numberAt(at + 1) !== 0) {
      const distance = sub(tau, constant(at + 2));
      const w = mul(width, square(distance));
      const wT = twice(mul(mul(width, distance), tau));
      const wTT = add(wT, twice(mul(width, square(tau))));
      if (numberAt(at + 3) === 0) {
        logarithm = sub(logarithm, w);
        first = sub(first, wT);
        second = f64x2.neg(wTT);
      } else {
        const bell = inverse(add(w, constant(at + 3)));
        logarithm = add(logarithm, bell);
        first = sub(first, mul(square(bell), wT));
        second = mul(square(bell), sub(twice(mul(bell, square(wT))), wTT));
      }
    }
    setFactor(i, exp(logarithm), first, second);
  }
}

export function setTau(tau: v128): void {
  if (numberAt(GRID_COUNT) > 0) raiseByMultiplying(tau, log(tau));
  else raiseByExponentials(tau, log(tau));
  for (let group = 0, term = 0, count = i32(numberAt(GROUP_COUNT)); group < count; group++) {
    let value = both(0);
    let first = both(0);
    let second = both(0);
    for (const end = wholeAt(GROUP_ENDS, group); term < end; term++) {
      const n = constant(COEFFICIENTS + term);
      const factor = FACTOR_VALUES + 48 * wholeAt(FACTOR_OF_TERM, term);
      value = mulAdd(n, v128.load(factor), value);
      first = mulAdd(n, v128.load(factor, 16), first);
      second = mulAdd(n, v128.load(factor, 32), second);
    }
    setPair(GROUP_VALUES, 4 * group, value);
    setPair(GROUP_VALUES, 4 * group + 1, first);
    setPair(GROUP_VALUES, 4 * group + 2, second);
    setPair(GROUP_VALUES, 4 * group + 3, both(f64(wholeAt(GROUP_POWERS, group))));
  }
}

function setExponentials(delta: v128, families: i32): void {
  for (let d = 0, power = both(1), count = i32(numberAt(POWER_COUNT)); d < count; d++, power = mul(power, delta))
    setPair(DELTA_POWERS, d, power);
  for (let f = 0; f < families; f++) {
    const at = FAMILIES + 6 * f;
    const l = constant(at + 1);
    const eta = constant(at + 2);
    const beta = constant(at + 4);
    const decay = mul(constant(at), pairAt(DELTA_POWERS, i32(numberAt(at + 1))));
    const offset = sub(delta, constant(at + 3));
    const bell = mul(delta, add(twice(mul(eta, offset)), beta));
    setPair(
      EXPONENTIALS,
      3 * f,
      f64x2.neg(add(mulAdd(eta, square(offset), decay), mul(beta, sub(delta, constant(at + 5))))),
    );
    setPair(EXPONENTIALS, 3 * f + 1, f64x2.neg(mulAdd(l, decay, bell)));
    setPair(EXPONENTIALS, 3 * f + 2, f64x2.neg(add(mulAdd(square(l), decay, bell), times(2, mul(eta, square(delta))))));
  }
  for (let f = 0; f < families; f++) setPair(EXPONENTIALS, 3 * f, exp(pairAt(EXPONENTIALS, 3 * f)));
}

/** After `setTau`. Sets the value and the derivatives by delta, and clears those by tau. */
export function sumInDelta(delta: v128): void {
  const families = i32(numberAt(FAMILY_COUNT));
  setExponentials(delta, families);
  let value = both(0);
  let first = both(0);
  let second = both(0);
  for (let f = 0, group = 0; f < families; f++) {
    let p = both(0);
    let pD = both(0);
    let pDD = both(0);
    for (const end = wholeAt(FAMILY_ENDS, f); group < end; group++) {
      const d = pairAt(GROUP_VALUES, 4 * group + 3);
      const term = mul(pairAt(DELTA_POWERS, wholeAt(GROUP_POWERS, group)), pairAt(GROUP_VALUES, 4 * group));
      const termD = mul(d, term);
      p = add(p, term);
      pD = add(pD, termD);
      pDD = mulAdd(d, termD, pDD);
    }
    const e = pairAt(EXPONENTIALS, 3 * f);
    const eD = pairAt(EXPONENTIALS, 3 * f + 1);
    const slope = mulAdd(eD, p, pD);
    value = mulAdd(e, p, value);
    first = mulAdd(e, slope, first);
    second = mulAdd(e, mulAdd(eD, add(slope, pD), mulAdd(pairAt(EXPONENTIALS, 3 * f + 2), p, pDD)), second);
  }
  setPair(SUMS, VALUE, value);
  setPair(SUMS, BY_DELTA, first);
  setPair(SUMS, BY_DELTA_TWICE, second);
  for (let sum = BY_TAU; sum <= BY_BOTH; sum++) setPair(SUMS, sum, both(0));
}

export function addToSum(sum: i32, value: v128): void {
  setPair(SUMS, sum, add(pairAt(SUMS, sum), value));
}

/** After `sumInDelta`. */
export function addTauDerivatives(): void {
  let first = both(0);
  let second = both(0);
  let mixed = both(0);
  for (let f = 0, group = 0, families = i32(numberAt(FAMILY_COUNT)); f < families; f++) {
    let pT = both(0);
    let pTT = both(0);
    let pDT = both(0);
    for (const end = wholeAt(FAMILY_ENDS, f); group < end; group++) {
      const power = pairAt(DELTA_POWERS, wholeAt(GROUP_POWERS, group));
      const termT = mul(power, pairAt(GROUP_VALUES, 4 * group + 1));
      pT = add(pT, termT);
      pDT = mulAdd(pairAt(GROUP_VALUES, 4 * group + 3), termT, pDT);
      pTT = mulAdd(power, pairAt(GROUP_VALUES, 4 * group + 2), pTT);
    }
    const e = pairAt(EXPONENTIALS, 3 * f);
    first = mulAdd(e, pT, first);
    second = mulAdd(e, pTT, second);
    mixed = mulAdd(e, mulAdd(pairAt(EXPONENTIALS, 3 * f + 1), pT, pDT), mixed);
  }
  addToSum(BY_TAU, first);
  addToSum(BY_TAU_TWICE, second);
  addToSum(BY_BOTH, mixed);
}
