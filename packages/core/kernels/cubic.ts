// The general cubic of model/cubic.ts, for rows whose least dense root is plainly the state.
import {
  AT_ATTRACTION,
  AT_CP,
  AT_CP0,
  AT_CV,
  AT_DPDT,
  AT_DPDV,
  AT_H,
  AT_H0,
  AT_P,
  AT_S,
  AT_S0,
  AT_T,
  AT_V,
  BLOCK,
  CUBIC_B,
  CUBIC_B1,
  CUBIC_B2,
  CUBIC_CRITICAL_ATTRACTION,
  CUBIC_CRITICAL_VOLUME,
  CUBIC_EXCLUDED,
  CUBIC_PER_MASS_SQUARED,
  CUBIC_PER_WIDTH,
  CUBIC_SHIFT,
  GAS_R,
  PER_REFERENCE_PRESSURE,
} from '../src/arrays/layout';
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
  read,
  square,
  sub,
  times,
  twice,
  write,
} from './pair';
import { finishPair } from './point';

// Each pass is short, so that the processor works on several pairs at once. Between them, the coefficients of
// Z³ + c2 Z² + c1 Z + c0 and the root wait in columns that are not yet needed.
const AT_C2 = AT_H;
const AT_C1 = AT_S;
const AT_C0 = AT_CP;
const AT_Z = AT_CV;
// Likewise, the parts of an evaluation.
const AT_PER_FREE = AT_DPDT;
const AT_PER_PRODUCT = AT_DPDV;
const AT_LN_WIDTH = AT_H;
const AT_LN_COMPRESSION = AT_S;

/** The slope of the cubic at its root, over Z². Where it is less, near the critical point, rounding would show. */
const LEAST_SLOPE = 0.1;
/** Relative. The last step of Newton's method leaves its square. */
const SETTLED = 1e-8;
/** Over R T. Nearer to saturation, the scalar solver decides between the roots. */
const SURE_GIBBS_GAP = 1e-6;

function attractionAt(row: i32, order: i32): v128 {
  return mul(read(AT_ATTRACTION + order * BLOCK, row), constant(CUBIC_PER_MASS_SQUARED));
}

/** To five digits: a third of the exponent by arithmetic on the bits, then a step of Halley's method. */
function roughCubeRoot(x: v128): v128 {
  const bits = f32x4.convert_i32x4_s(f32x4.demote_f64x2_zero(x));
  const third = f32x4.add(f32x4.mul(bits, f32x4.splat(1 / 3.0)), f32x4.splat(8388608 * (2 / 3.0) * (127 - 0.05)));
  const guess = f64x2.promote_low_f32x4(i32x4.trunc_sat_f32x4_s(third));
  const cube = mul(square(guess), guess);
  return div(mul(guess, add(cube, twice(x))), add(twice(cube), x));
}

function setCoefficients(count: i32): void {
  for (let row = 0; row < count; row += 2) {
    const perRT = inverse(mul(constant(GAS_R), read(AT_T, row)));
    const scale = mul(read(AT_P, row), perRT);
    const A = mul(mul(attractionAt(row, 0), scale), perRT);
    const excluded = mul(add(constant(CUBIC_EXCLUDED), constant(CUBIC_SHIFT)), scale);
    const far = mul(sub(constant(CUBIC_B1), constant(CUBIC_SHIFT)), scale);
    const near = mul(sub(constant(CUBIC_B2), constant(CUBIC_SHIFT)), scale);
    const sum = add(far, near);
    const product = mul(far, near);
    write(AT_C2, row, sub(sum, onePlus(excluded)));
    write(AT_C1, row, add(sub(product, mul(sum, onePlus(excluded))), A));
    write(AT_C0, row, f64x2.neg(mulAdd(product, onePlus(excluded), mul(A, excluded))));
  }
}

/** cos(acos(c)/3) to three digits, by the project's own fit in the cosine of the half angle. */
function roughTrisection(c: v128): v128 {
  const x = f64x2.sqrt(times(0.5, onePlus(c)));
  return mulAdd(x, mulAdd(x, mulAdd(x, both(0.0232), both(-0.1)), both(0.5768)), both(0.5));
}

/** Cardano's formula where there is one real root, and otherwise Viète's for the largest. */
function guessRoots(count: i32): void {
  for (let row = 0; row < count; row += 2) {
    const c1 = read(AT_C1, row);
    const third = times(1 / 3.0, read(AT_C2, row));
    const q = sub(times(1 / 3.0, c1), square(third));
    const r = sub(times(0.5, sub(mul(c1, third), read(AT_C0, row))), mul(square(third), third));
    const discriminant = mulAdd(square(q), q, square(r));
    const isSingle = isAbove(discriminant, 0);
    const root = f64x2.sqrt(choose(isSingle, discriminant, f64x2.neg(q)));
    const u = v128.or(roughCubeRoot(add(f64x2.abs(r), root)), v128.and(r, both(-0.0)));
    let shifted = sub(u, div(q, u));
    if (!i64x2.all_true(isSingle))
      shifted = choose(isSingle, shifted, mul(twice(root), roughTrisection(div(r, mul(square(root), root)))));
    write(AT_Z, row, sub(shifted, third));
  }
}

/** A step of Halley's method, then one of Newton's, which must be short. */
function polishRoots(count: i32): void {
  for (let row = 0; row < count; row += 2) {
    const c2 = read(AT_C2, row);
    const c1 = read(AT_C1, row);
    const c0 = read(AT_C0, row);
    let Z = read(AT_Z, row);
    const value = mulAdd(mulAdd(add(Z, c2), Z, c1), Z, c0);
    const bend = add(times(3, Z), c2);
    let slope = mulAdd(add(bend, c2), Z, c1);
    Z = sub(Z, div(mul(value, slope), sub(square(slope), mul(value, bend))));
    slope = mulAdd(add(times(3, Z), twice(c2)), Z, c1);
    const step = div(mulAdd(mulAdd(add(Z, c2), Z, c1), Z, c0), slope);
    const isSure = v128.and(
      f64x2.lt(f64x2.abs(step), times(SETTLED, Z)),
      f64x2.gt(slope, times(LEAST_SLOPE, square(Z))),
    );
    write(AT_Z, row, onlyIf(isSure, sub(Z, step)));
  }
}

/** On an isotherm with a loop: whether v is a vapor's, and either the only root or that of lower Gibbs energy. */
function isStableVapor(row: i32, v: v128, idealVolume: v128): v128 {
  const Z = read(AT_Z, row);
  const product = div(f64x2.neg(read(AT_C0, row)), Z);
  const sum = div(sub(read(AT_C1, row), product), Z);
  const discriminant = sub(square(sum), times(4, product));
  const liquid = sub(div(mul(twice(product), idealVolume), add(sum, f64x2.sqrt(discriminant))), constant(CUBIC_SHIFT));
  const free = div(sub(liquid, constant(CUBIC_EXCLUDED)), sub(v, constant(CUBIC_EXCLUDED)));
  const far = div(add(liquid, constant(CUBIC_B1)), add(v, constant(CUBIC_B1)));
  const near = div(add(liquid, constant(CUBIC_B2)), add(v, constant(CUBIC_B2)));
  const attraction = div(mul(attractionAt(row, 0), constant(CUBIC_PER_WIDTH)), mul(constant(GAS_R), read(AT_T, row)));
  const gibbsGap = sub(div(sub(liquid, v), idealVolume), mulAdd(attraction, log(div(far, near)), log(free)));
  const isVapor = f64x2.gt(v, constant(CUBIC_CRITICAL_VOLUME));
  return v128.and(isVapor, v128.or(f64x2.lt(discriminant, both(0)), isAbove(gibbsGap, SURE_GIBBS_GAP)));
}

function setVolumes(count: i32): void {
  for (let row = 0; row < count; row += 2) {
    const RT = mul(constant(GAS_R), read(AT_T, row));
    const idealVolume = div(RT, read(AT_P, row));
    const v = sub(mul(read(AT_Z, row), idealVolume), constant(CUBIC_SHIFT));
    const loops = f64x2.gt(attractionAt(row, 0), mul(mul(constant(CUBIC_CRITICAL_ATTRACTION), constant(CUBIC_B)), RT));
    write(
      AT_V,
      row,
      v128.any_true(loops) ? onlyIf(v128.or(v128.not(loops), isStableVapor(row, v, idealVolume)), v) : v,
    );
  }
}

function takeLogarithms(column: i32, count: i32): void {
  for (let row = 0; row < count; row += 2) write(column, row, log(read(column, row)));
}

function evaluate(count: i32, keepsPressure: bool): void {
  const R = constant(GAS_R);
  for (let row = 0; row < count; row += 2) {
    const v = read(AT_V, row);
    const far = add(v, constant(CUBIC_B1));
    const perFree = inverse(sub(v, constant(CUBIC_EXCLUDED)));
    const perProduct = inverse(mul(far, add(v, constant(CUBIC_B2))));
    write(AT_PER_FREE, row, perFree);
    write(AT_PER_PRODUCT, row, perProduct);
    write(AT_LN_WIDTH, row, mul(square(far), perProduct));
    write(AT_LN_COMPRESSION, row, mul(mul(mul(R, read(AT_T, row)), perFree), constant(PER_REFERENCE_PRESSURE)));
  }
  takeLogarithms(AT_LN_WIDTH, count);
  takeLogarithms(AT_LN_COMPRESSION, count);
  for (let row = 0; row < count; row += 2) {
    const T = read(AT_T, row);
    const v = read(AT_V, row);
    const a = attractionAt(row, 0);
    const dadT = attractionAt(row, 1);
    const far = add(v, constant(CUBIC_B1));
    const near = add(v, constant(CUBIC_B2));
    const perFree = read(AT_PER_FREE, row);
    const perProduct = read(AT_PER_PRODUCT, row);
    const integral = mul(read(AT_LN_WIDTH, row), constant(CUBIC_PER_WIDTH));
    const RT = mul(R, T);
    const repulsion = mul(RT, perFree);
    const P = sub(repulsion, mul(a, perProduct));
    if (!keepsPressure) write(AT_P, row, P);
    write(AT_DPDT, row, sub(mul(R, perFree), mul(dadT, perProduct)));
    write(AT_DPDV, row, sub(mul(mul(a, add(far, near)), square(perProduct)), mul(repulsion, perFree)));
    write(AT_CV, row, mulAdd(mul(T, attractionAt(row, 2)), integral, sub(read(AT_CP0, row), R)));
    write(AT_H, row, add(mulAdd(sub(mul(T, dadT), a), integral, read(AT_H0, row)), sub(mul(P, v), RT)));
    write(AT_S, row, sub(mulAdd(dadT, integral, read(AT_S0, row)), mul(R, read(AT_LN_COMPRESSION, row))));
  }
}

/** From T, P and the attraction. */
export function solveCubic(count: i32): void {
  setCoefficients(count);
  guessRoots(count);
  polishRoots(count);
  setVolumes(count);
  evaluate(count, true);
  for (let row = 0; row < count; row += 2) finishPair(row);
}

/** From T, v and the attraction. */
export function evaluateCubic(count: i32): void {
  evaluate(count, false);
}
