// IdealGas.evaluate, operation for operation, since the terms of a narrow piece nearly cancel.
import {
  AT_CP0,
  AT_H0,
  AT_S0,
  AT_T,
  COLDEST,
  HOTTEST,
  PIECE_OF_KELVIN,
  PIECE_SIZE,
  PIECES,
} from '../src/arrays/layout';
import { add, inverse, log, mul, mulAdd, numberAt, read, sub, times, wholeAt, write } from './pair';

function pieceAt(T: f64): i32 {
  if (!(T > numberAt(COLDEST) && T <= numberAt(HOTTEST))) return PIECES;
  let piece = PIECES + PIECE_SIZE * wholeAt(PIECE_OF_KELVIN, i32(T));
  while (T > numberAt(piece)) piece += PIECE_SIZE;
  return piece;
}

function fieldOf(first: i32, second: i32, field: i32): v128 {
  return v128.load64_lane((second + field) << 3, v128.load64_zero((first + field) << 3), 1);
}

export function evaluateIdealGas(count: i32): void {
  // A short loop of its own lets the processor work on several logarithms at once.
  for (let row = 0; row < count; row += 2) write(AT_S0, row, log(read(AT_T, row)));
  for (let row = 0; row < count; row += 2) {
    const T = read(AT_T, row);
    const i = pieceAt(numberAt(AT_T + row));
    const j = pieceAt(numberAt(AT_T + row + 1));
    const lnT = read(AT_S0, row);
    const perT = inverse(T);
    const TT = mul(T, T);
    const c1 = fieldOf(i, j, 2);
    const c2 = fieldOf(i, j, 3);
    const t0 = mul(mul(fieldOf(i, j, 1), perT), perT);
    const t1 = mul(c1, perT);
    const t3 = mul(fieldOf(i, j, 4), T);
    const t4 = mul(fieldOf(i, j, 5), TT);
    const t5 = mul(mul(fieldOf(i, j, 6), TT), T);
    const t6 = mul(mul(fieldOf(i, j, 7), TT), TT);
    write(AT_CP0, row, add(add(add(add(add(add(t0, t1), c2), t3), t4), t5), t6));
    const h = add(add(add(add(sub(c2, t0), times(0.5, t3)), times(1 / 3.0, t4)), times(0.25, t5)), times(0.2, t6));
    write(AT_H0, row, mulAdd(T, h, mulAdd(c1, lnT, fieldOf(i, j, 8))));
    const s = add(sub(sub(mulAdd(c2, lnT, fieldOf(i, j, 9)), times(0.5, t0)), t1), t3);
    write(AT_S0, row, add(add(add(s, times(0.5, t4)), times(1 / 3.0, t5)), times(0.25, t6)));
  }
}
