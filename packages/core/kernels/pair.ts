// Arithmetic on a pair of rows at once, which a v128 holds. The build inlines every function of this file.

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** a b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

export function times(factor: f64, a: v128): v128 {
  return mul(both(factor), a);
}

export function twice(a: v128): v128 {
  return add(a, a);
}

export function square(a: v128): v128 {
  return mul(a, a);
}

export function inverse(a: v128): v128 {
  return div(series(ONE), a);
}

export function onePlus(a: v128): v128 {
  return add(series(ONE), a);
}

export function isAbove(a: v128, limit: f64): v128 {
  return f64x2.gt(a, both(limit));
}

export function choose(condition: v128, then: v128, otherwise: v128): v128 {
  return v128.bitselect(then, otherwise, condition);
}

/** NaN, unless the condition holds. */
export function onlyIf(condition: v128, value: v128): v128 {
  return v128.or(value, v128.not(condition));
}

/** Two rows of a column. */
export function read(column: i32, row: i32): v128 {
  return v128.load((column + row) << 3);
}

export function write(column: i32, row: i32, value: v128): void {
  v128.store((column + row) << 3, value);
}

/** One number of the memory, for both rows. */
export function constant(place: i32): v128 {
  return v128.load64_splat(place << 3);
}

export function numberAt(place: i32): f64 {
  return load<f64>(place << 3);
}

export function wholeAt(table: i32, index: i32): i32 {
  return load<i32>((table << 3) + (index << 2));
}

/** Of a kernel's own scratch memory. */
export function pairAt(scratch: usize, index: i32): v128 {
  return v128.load(scratch + (index << 4));
}

export function setPair(scratch: usize, index: i32, value: v128): void {
  v128.store(scratch + (index << 4), value);
}

// These numbers come from memory, which is faster than building them in registers.
// biome-ignore format: a series to a line
const SERIES = memory.data<f64>([
  1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0, 1 / 3628800.0, 1 / 39916800.0, 1 / 479001600.0,
  2 / 3.0, 2 / 5.0, 2 / 7.0, 2 / 9.0, 2 / 11.0, 2 / 13.0, 2 / 15.0, 2 / 17.0, 2 / 19.0, 2 / 21.0,
  1, 2, Math.LOG2E, 0.693145751953125, 1.4286068203094173e-6, 6755399441056767.0, -300, 300, 4503599627371519.0,
], 8);
const ATANH = 11;
const ONE = 21;
const TWO = 22;
const LOG2E = 23;
/** ln 2 in two parts, of which the first times an exponent is exact. */
const LN2_HEAD = 24;
const LN2_TAIL = 25;
/** Adding it rounds to a whole number, and leaves that with the exponent's bias in the lowest bits. */
const ROUNDER = 26;
/** Products of a few exponentials between these are neither subnormal, which is slow, nor infinite. */
const LEAST_EXPONENT = 27;
const MOST_EXPONENT = 28;
/** 2^52 and the exponent's bias. */
const BIASED = 29;
/** The bits of 1 less those of the root of a half. */
const ONE_LESS_ROOT_OF_HALF: i64 = 0x95f619980c433;

function series(index: i32): v128 {
  return v128.load64_splat(SERIES + (index << 3));
}

/** Four terms of a series from `index` on. They do not wait for each other, as in Horner's rule they would. */
function cubicIn(x: v128, xx: v128, index: i32): v128 {
  return mulAdd(mulAdd(series(index + 3), x, series(index + 2)), xx, mulAdd(series(index + 1), x, series(index)));
}

export function exp(given: v128): v128 {
  const x = f64x2.pmin(f64x2.pmax(given, series(LEAST_EXPONENT)), series(MOST_EXPONENT));
  const rounded = mulAdd(x, series(LOG2E), series(ROUNDER));
  const k = sub(rounded, series(ROUNDER));
  const r = sub(sub(x, mul(k, series(LN2_HEAD))), mul(k, series(LN2_TAIL)));
  const r2 = square(r);
  const r4 = square(r2);
  const last = mulAdd(series(10), r2, mulAdd(series(9), r, series(8)));
  const tail = mulAdd(mulAdd(last, r4, cubicIn(r, r2, 4)), r4, cubicIn(r, r2, 0));
  return mul(add(mulAdd(tail, r2, r), series(ONE)), i64x2.shl(rounded, 52));
}

/** With x = 2^k (1 + f) and 1 + f within a factor of the root of 2 from 1, ln(1 + f) = 2 atanh(f/(2 + f)). */
export function log(x: v128): v128 {
  const exponent = i64x2.shr_u(i64x2.add(x, i64x2.splat(ONE_LESS_ROOT_OF_HALF)), 52);
  const k = sub(v128.or(exponent, both(4503599627370496)), series(BIASED));
  const f = sub(i64x2.add(i64x2.sub(x, i64x2.shl(exponent, 52)), series(ONE)), series(ONE));
  const s = div(f, add(series(TWO), f));
  const z = square(s);
  const z2 = square(z);
  const z4 = square(z2);
  const last = mulAdd(series(ATANH + 9), z, series(ATANH + 8));
  const tail = mul(z, mulAdd(mulAdd(last, z4, cubicIn(z, z2, ATANH + 4)), z4, cubicIn(z, z2, ATANH)));
  const small = add(f, mulAdd(s, sub(tail, f), mul(k, series(LN2_TAIL))));
  return onlyIf(isAbove(x, 0), mulAdd(k, series(LN2_HEAD), small));
}
