// What follows from the derivatives of any equation.
import { AT_A, AT_CP, AT_CV, AT_DPDT, AT_DPDV, AT_S, AT_T, AT_V } from '../src/arrays/layout';
import { add, both, div, isAbove, mul, onlyIf, read, square, sub, write } from './pair';

export function isPhysical(row: i32): v128 {
  const isStable = v128.and(f64x2.lt(read(AT_DPDV, row), both(0)), isAbove(read(AT_CV, row), 0));
  return v128.and(isStable, isAbove(add(read(AT_T, row), f64x2.abs(read(AT_S, row))), 0));
}

/** Sets cp and the speed of sound of two rows. */
export function finishPair(row: i32): void {
  const cv = read(AT_CV, row);
  const dPdv = read(AT_DPDV, row);
  const thermal = mul(read(AT_T, row), square(read(AT_DPDT, row)));
  write(AT_CP, row, sub(cv, div(thermal, dPdv)));
  write(AT_A, row, onlyIf(isPhysical(row), mul(read(AT_V, row), f64x2.sqrt(sub(div(thermal, cv), dPdv)))));
}
