// AssemblyScript, which scripts/kernels.mjs compiles. Each function works on the first `count` rows of the block in
// src/arrays/layout.ts. A row that needs care turns NaN, and is left to the scalar solver.
import {
  AT_A,
  AT_CV,
  AT_DPDT,
  AT_DPDV,
  AT_H,
  AT_MOVED,
  AT_P,
  AT_S,
  AT_T,
  AT_V,
  AT_WANTED_H,
  AT_WANTED_S,
  BLOCK_T,
  NEWTON_TOLERANCE,
  TRIED_P,
  TRIED_T,
} from '../src/arrays/layout';
import { add, both, choose, constant, div, inverse, mul, mulAdd, onlyIf, read, sub, twice, write } from './pair';
import { finishPair, isPhysical } from './point';

export { evaluateCubic, solveCubic } from './cubic';
export { evaluateHelmholtz, solveHelmholtz } from './helmholtz';
export { evaluateIdealGas } from './ideal-gas';

function isWithin(value: v128, window: i32): v128 {
  return v128.and(f64x2.ge(value, constant(window)), f64x2.le(value, constant(window + 1)));
}

/** Marks every row to be evaluated, and takes the T from those that are out of range. */
export function start(count: i32): void {
  let low = both(Infinity);
  let high = both(0);
  for (let row = 0; row < count; row += 2) {
    const T = onlyIf(v128.and(isWithin(read(AT_T, row), TRIED_T), isWithin(read(AT_P, row), TRIED_P)), read(AT_T, row));
    low = f64x2.pmin(low, T);
    high = f64x2.pmax(high, T);
    write(AT_T, row, T);
    write(AT_MOVED, row, i64x2.splat(-1));
  }
  store<f64>(BLOCK_T << 3, min(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1)));
  store<f64>((BLOCK_T + 1) << 3, max(f64x2.extract_lane(high, 0), f64x2.extract_lane(high, 1)));
}

/** x times exp(step), to second order. */
function grown(x: v128, step: v128): v128 {
  return div(mul(x, add(both(2), step)), sub(both(2), step));
}

/**
 * A step of state/newton.ts toward the wanted h and s; returns whether a row moved. A row that has arrived stays, until
 * the last call applies what remains to first order.
 */
export function stepAlongIsentrope(count: i32, isLast: bool): bool {
  let anyMoved = both(0);
  for (let row = 0; row < count; row += 2) {
    if (!(isLast || v128.any_true(read(AT_MOVED, row)))) continue;
    const T = read(AT_T, row);
    const v = read(AT_V, row);
    const cv = read(AT_CV, row);
    const dPdT = read(AT_DPDT, row);
    const dPdv = read(AT_DPDV, row);
    const hGap = sub(read(AT_WANTED_H, row), read(AT_H, row));
    const sGap = sub(read(AT_WANTED_S, row), read(AT_S, row));
    const sByV = mul(v, dPdT);
    const hByT = mul(T, add(cv, sByV));
    const hByV = mul(v, mulAdd(T, dPdT, mul(v, dPdv)));
    const scale = onlyIf(isPhysical(row), inverse(sub(mul(hByT, sByV), mul(hByV, cv))));
    const dLnT = mul(sub(mul(hGap, sByV), mul(hByV, sGap)), scale);
    const dLnV = mul(sub(mul(hByT, sGap), mul(hGap, cv)), scale);
    const size = f64x2.pmax(twice(f64x2.abs(dLnT)), f64x2.abs(dLnV));
    const hasArrived = f64x2.lt(size, constant(NEWTON_TOLERANCE));
    if (isLast) {
      finishPair(row);
      write(AT_P, row, add(read(AT_P, row), mulAdd(mul(dPdT, T), dLnT, mul(mul(dPdv, v), dLnV))));
      write(AT_T, row, mulAdd(T, dLnT, T));
      write(AT_V, row, mulAdd(v, dLnV, v));
      write(AT_H, row, read(AT_WANTED_H, row));
      write(AT_S, row, read(AT_WANTED_S, row));
      write(AT_A, row, onlyIf(hasArrived, read(AT_A, row)));
      continue;
    }
    const moves = v128.andnot(f64x2.le(size, both(1)), hasArrived);
    write(AT_T, row, choose(moves, grown(T, dLnT), T));
    write(AT_V, row, choose(moves, grown(v, dLnV), v));
    write(AT_MOVED, row, moves);
    anyMoved = v128.or(anyMoved, moves);
  }
  return v128.any_true(anyMoved);
}
