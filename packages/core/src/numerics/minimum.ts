const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where `f` is least between `low` and `high`, by golden section; each step narrows the interval by 38 %. */
export function minimumBetween(f: (x: number) => number, low: number, high: number, steps: number): number {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let fLeft = f(left);
  let fRight = f(right);
  for (let i = 0; i < steps; i++) {
    if (fLeft < fRight) {
      [high, right, fRight] = [right, left, fLeft];
      left = high - GOLDEN * (high - low);
      fLeft = f(left);
    } else {
      [low, left, fLeft] = [left, right, fRight];
      right = low + GOLDEN * (high - low);
      fRight = f(right);
    }
  }
  return fLeft < fRight ? left : right;
}
