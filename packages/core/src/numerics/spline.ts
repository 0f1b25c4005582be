/**
 * The slopes at the nodes of the cubic spline through (x, y), with a zero third derivative on both end
 * intervals (Drela, Thermally-Perfect Gas Calculations, 2016, appendix).
 */
export function splineSlopes(x: readonly number[], y: readonly number[]): number[] {
  const last = x.length - 1;
  const chord = (i: number) => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  if (last === 1) return [chord(0), chord(0)];

  const upper = [1];
  const slopes = [2 * chord(0)];
  for (let i = 1; i < last; i++) {
    const before = x[i] - x[i - 1];
    const after = x[i + 1] - x[i];
    const pivot = 2 * (before + after) - after * upper[i - 1];
    upper.push(before / pivot);
    slopes.push((3 * (after * chord(i - 1) + before * chord(i)) - after * slopes[i - 1]) / pivot);
  }
  slopes.push((2 * chord(last - 1) - slopes[last - 1]) / (1 - upper[last - 1]));
  for (let i = last - 1; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
  return slopes;
}

/** Expands c0 + (x - n0)(c1 + (x - n1)(c2 + ...)) into the coefficients of 1, x, x², ... */
export function expandNewtonForm(coefficients: readonly number[], nodes: readonly number[]): number[] {
  const powers = coefficients.map(() => 0);
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const node = nodes[k] ?? 0;
    for (let j = powers.length - 1; j > 0; j--) powers[j] = powers[j - 1] - node * powers[j];
    powers[0] = coefficients[k] - node * powers[0];
  }
  return powers;
}

/** The index of the last of the ascending `values` that is not above `x`; 0 when all are. */
export function findInterval(values: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = values.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}
