// The steps of state/newton.ts, toward any two properties.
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
  AT_WANTED_FIRST,
  AT_WANTED_SECOND,
  NEWTON_TOLERANCE,
} from '../src/arrays/layout';
import {
  add,
  both,
  choose,
  constant,
  div,
  inverse,
  log,
  mul,
  mulAdd,
  onlyIf,
  read,
  sub,
  times,
  twice,
  write,
} from './pair';
import { finishPair, isPhysical } from './point';

// The last equation that was linearised in ln T and ln v.
let gap = both(0);
let byT = both(0);
let byV = both(0);

/** A property is named by its column; any other number stands for u. */
function linearise(property: i32, wanted: v128, row: i32): void {
  const T = read(AT_T, row);
  const v = read(AT_V, row);
  const P = read(AT_P, row);
  const cv = read(AT_CV, row);
  const dPdT = read(AT_DPDT, row);
  const dPdv = read(AT_DPDV, row);
  if (property === AT_H) {
    gap = sub(wanted, read(AT_H, row));
    byT = mul(T, mulAdd(v, dPdT, cv));
    byV = mul(v, mulAdd(T, dPdT, mul(v, dPdv)));
  } else if (property === AT_S) {
    gap = sub(wanted, read(AT_S, row));
    byT = cv;
    byV = mul(v, dPdT);
  } else if (property === AT_P) {
    byT = mul(T, dPdT);
    byV = mul(v, dPdv);
    gap = choose(f64x2.lt(f64x2.neg(byV), times(3, P)), mul(P, log(div(wanted, P))), sub(wanted, P));
  } else if (property === AT_T || property === AT_V) {
    gap = log(div(wanted, property === AT_T ? T : v));
    byT = both(property === AT_T ? 1 : 0);
    byV = sub(both(1), byT);
  } else {
    gap = mulAdd(P, v, sub(wanted, read(AT_H, row)));
    byT = mul(T, cv);
    byV = mul(v, sub(mul(T, dPdT), P));
  }
}

/** x times exp(step), to second order. */
function grown(x: v128, step: v128): v128 {
  return choose(f64x2.ne(step, both(0)), div(mul(x, add(both(2), step)), sub(both(2), step)), x);
}

/** Applies what remains of the way to first order. */
function arrive(row: i32, dLnT: v128, dLnV: v128): void {
  finishPair(row);
  const T = read(AT_T, row);
  const v = read(AT_V, row);
  const dPdT = read(AT_DPDT, row);
  const dP = mulAdd(mul(dPdT, T), dLnT, mul(mul(read(AT_DPDV, row), v), dLnV));
  const ds = mulAdd(read(AT_CV, row), dLnT, mul(mul(dPdT, v), dLnV));
  write(AT_P, row, add(read(AT_P, row), dP));
  write(AT_T, row, mulAdd(T, dLnT, T));
  write(AT_V, row, mulAdd(v, dLnV, v));
  write(AT_H, row, add(read(AT_H, row), mulAdd(T, ds, mul(v, dP))));
  write(AT_S, row, add(read(AT_S, row), ds));
}

/** One step; returns whether a row moved. A row that has arrived stays, until the last call finishes it. */
export function stepByNewton(count: i32, first: i32, second: i32, isLast: bool): bool {
  let anyMoved = both(0);
  for (let row = 0; row < count; row += 2) {
    if (!(isLast || v128.any_true(read(AT_MOVED, row)))) continue;
    linearise(first, read(AT_WANTED_FIRST, row), row);
    const firstGap = gap;
    const firstByT = byT;
    const firstByV = byV;
    linearise(second, read(AT_WANTED_SECOND, row), row);
    const scale = onlyIf(isPhysical(row), inverse(sub(mul(firstByT, byV), mul(firstByV, byT))));
    const dLnT = mul(sub(mul(firstGap, byV), mul(firstByV, gap)), scale);
    const dLnV = mul(sub(mul(firstByT, gap), mul(firstGap, byT)), scale);
    const size = f64x2.max(twice(f64x2.abs(dLnT)), f64x2.abs(dLnV));
    if (isLast) {
      arrive(row, dLnT, dLnV);
      write(AT_A, row, onlyIf(f64x2.lt(size, constant(NEWTON_TOLERANCE)), read(AT_A, row)));
      continue;
    }
    const moves = f64x2.ge(size, constant(NEWTON_TOLERANCE));
    const share = v128.and(moves, f64x2.pmin(both(1), inverse(size)));
    write(AT_T, row, grown(read(AT_T, row), mul(share, dLnT)));
    write(AT_V, row, grown(read(AT_V, row), mul(share, dLnV)));
    write(AT_MOVED, row, moves);
    anyMoved = v128.or(anyMoved, moves);
  }
  return v128.any_true(anyMoved);
}
