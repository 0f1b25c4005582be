// The shape-preserving cubic of Fritsch and Butland, SIAM J. Sci. Stat. Comput. 5 (1984) 300, doi:10.1137/0905021,
// known as PCHIP. A plain spline overshoots on a curve of efficiency.
type Values = readonly number[];

function endSlope(near: number, far: number, nearChord: number, farChord: number): number {
  const slope = ((2 * near + far) * nearChord - near * farChord) / (near + far);
  if (slope * nearChord <= 0) return 0;
  return nearChord * farChord < 0 && Math.abs(slope) > 3 * Math.abs(nearChord) ? 3 * nearChord : slope;
}

function slopeAt(x: Values, y: Values, k: number): number {
  const last = x.length - 1;
  const width = (i: number) => x[i + 1] - x[i];
  const chord = (i: number) => (y[i + 1] - y[i]) / width(i);
  if (last === 1) return chord(0);
  if (k === 0) return endSlope(width(0), width(1), chord(0), chord(1));
  if (k === last) return endSlope(width(k - 1), width(k - 2), chord(k - 1), chord(k - 2));
  if (chord(k - 1) * chord(k) <= 0) return 0;
  const [before, after] = [2 * width(k) + width(k - 1), width(k) + 2 * width(k - 1)];
  return (before + after) / (before / chord(k - 1) + after / chord(k));
}

/** Between two points it never leaves their values. `x` rises, and `at` is held within it. */
export function monotone(x: Values, y: Values, at: number): number {
  if (at < x[0]) return y[0];
  if (!(at < x[x.length - 1])) return y[y.length - 1];
  let k = 0;
  for (let above = x.length - 1; above - k > 1; ) {
    const middle = (k + above) >> 1;
    if (x[middle] > at) above = middle;
    else k = middle;
  }
  const width = x[k + 1] - x[k];
  const t = (at - x[k]) / width;
  const rise = y[k + 1] - y[k];
  const [start, end] = [k, k + 1].map((i) => slopeAt(x, y, i) * width - rise);
  return y[k] + t * rise + t * (1 - t) * ((1 - t) * start - t * end);
}

/** Along straight lines. `x` rises, and `at` is held within it. */
export function linear(x: Values, y: Values, at: number): number {
  const above = x.findIndex((own) => own > at);
  if (above <= 0) return y[above < 0 ? y.length - 1 : 0];
  return y[above - 1] + ((y[above] - y[above - 1]) * (at - x[above - 1])) / (x[above] - x[above - 1]);
}
