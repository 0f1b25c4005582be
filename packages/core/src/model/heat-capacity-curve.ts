import { REFERENCE_TEMPERATURE } from '../constants.js';
import { expandNewtonForm, findInterval, splineSlopes } from '../numerics/spline.js';
import type { Fluid, HeatCapacity, NasaRange } from './fluid.js';

/**
 * cp0/R = c[0] T⁻² + ... + c[6] T⁴ above `from` and up to `to`. Constants, polynomials, NASA fits and cubic splines
 * all take this form, so a mixture's curve is a weighted sum of coefficients and its integrals are exact.
 */
export interface HeatCapacityPiece {
  /** The temperature above which the piece holds, in K. */
  readonly from: number;
  /** The temperature up to which the piece holds, in K. */
  readonly to: number;
  /** The seven coefficients of cp0/R, from that of T⁻² to that of T⁴, with T in K. */
  readonly c: readonly number[];
  /** The constant of integration of h/R, in K. */
  readonly h: number;
  /** The constant of integration of s/R, a pure number. */
  readonly s: number;
}

/** A component's cp0/R at every temperature, with h and s zero at the reference temperature. */
export interface HeatCapacityCurve {
  /** The lowest temperature of the data, in K; below it the curve is extrapolated. */
  readonly Tmin: number;
  /** The highest temperature of the data, in K; above it the curve is extrapolated. */
  readonly Tmax: number;
  /** The piece that holds at T in K. */
  pieceAt(T: number): HeatCapacityPiece;
}

export function heatCapacityOf(c: readonly number[], T: number): number {
  return (c[0] / T + c[1]) / T + c[2] + T * (c[3] + T * (c[4] + T * (c[5] + T * c[6])));
}

export function enthalpyOf(c: readonly number[], T: number): number {
  const polynomial = T * (c[2] + T * (c[3] / 2 + T * (c[4] / 3 + T * (c[5] / 4 + (T * c[6]) / 5))));
  return polynomial - c[0] / T + c[1] * Math.log(T);
}

export function entropyOf(c: readonly number[], T: number): number {
  const polynomial = T * (c[3] + T * (c[4] / 2 + T * (c[5] / 3 + (T * c[6]) / 4)));
  return polynomial - (c[0] / (2 * T) + c[1]) / T + c[2] * Math.log(T);
}

const curves = new WeakMap<Fluid, HeatCapacityCurve>();

/** The curve of a fluid's own data, built when first asked for. */
export function curveOf(fluid: Fluid): HeatCapacityCurve {
  let curve = curves.get(fluid);
  if (!curve) {
    curve = joinRanges(rangesOf(fluid.cp0OverR));
    curves.set(fluid, curve);
  }
  return curve;
}

type Range = Omit<HeatCapacityPiece, 'h' | 's'>;

function polynomialRange(from: number, to: number, powers: readonly number[]): Range {
  return { from, to, c: [0, 0, ...powers, 0, 0, 0, 0].slice(0, 7) };
}

function nasaRange({ from, to, coefficients }: NasaRange): Range {
  return coefficients.length === 5 ? polynomialRange(from, to, coefficients) : { from, to, c: coefficients };
}

function rangesOf(cp0: HeatCapacity): Range[] {
  if (typeof cp0 === 'number') return [polynomialRange(0, Infinity, [cp0])];
  if ('polynomial' in cp0) return [polynomialRange(cp0.range?.[0] ?? 0, cp0.range?.[1] ?? Infinity, cp0.polynomial)];
  const ranges = 'table' in cp0 ? splineRanges(cp0.table) : [];
  for (const range of (cp0.nasa ?? []).map(nasaRange)) {
    const from = ranges.at(-1)?.to ?? range.from;
    if (range.to > from) ranges.push({ ...range, from });
  }
  return ranges;
}

function splineRanges(table: readonly (readonly [number, number])[]): Range[] {
  const T = table.map((row) => row[0]);
  const cp = table.map((row) => row[1]);
  const slopes = splineSlopes(T, cp);
  return T.slice(1).map((to, i) => {
    const width = to - T[i];
    const chord = (cp[i + 1] - cp[i]) / width;
    const hermite = [
      cp[i],
      slopes[i],
      (chord - slopes[i]) / width,
      (slopes[i] + slopes[i + 1] - 2 * chord) / width ** 2,
    ];
    return polynomialRange(T[i], to, expandNewtonForm(hermite, [T[i], T[i], to]));
  });
}

/** Continues the data as A + B T^power, matching value and slope, or flat where A would be below a monatomic gas. */
function extension(edge: Range, T: number, powers: readonly number[]): number[] {
  const cp = heatCapacityOf(edge.c, T);
  const slope = edge.c.reduce((sum, c, k) => sum + (k - 2) * c * T ** (k - 3), 0);
  const c = [0, 0, cp, 0, 0, 0, 0];
  const power = powers.find((candidate) => cp - (slope * T) / candidate >= 2.5);
  if (power !== undefined) {
    c[2] = cp - (slope * T) / power;
    c[2 + power] = slope / (power * T ** (power - 1));
  }
  return c;
}

function joinRanges(data: readonly Range[]): HeatCapacityCurve {
  const [first, last] = [data[0], data[data.length - 1]];
  const ranges = [...data];
  if (first.from > 0) ranges.unshift({ from: 0, to: first.from, c: extension(first, first.from, [2, 4]) });
  if (last.to < Infinity) ranges.push({ from: last.to, to: Infinity, c: extension(last, last.to, [-1]) });

  const starts = ranges.map((range) => range.from);
  const pieces: HeatCapacityPiece[] = new Array(ranges.length);
  /** Gives piece `i` the h and s that `known` has at T. */
  const anchor = (i: number, T: number, known?: HeatCapacityPiece) => {
    const { from, to, c } = ranges[i];
    const h = (known ? known.h + enthalpyOf(known.c, T) : 0) - enthalpyOf(c, T);
    const s = (known ? known.s + entropyOf(known.c, T) : 0) - entropyOf(c, T);
    pieces[i] = { from, to, c, h, s };
  };
  const reference = findInterval(starts, REFERENCE_TEMPERATURE);
  anchor(reference, REFERENCE_TEMPERATURE);
  for (let i = reference + 1; i < ranges.length; i++) anchor(i, ranges[i].from, pieces[i - 1]);
  for (let i = reference - 1; i >= 0; i--) anchor(i, ranges[i].to, pieces[i + 1]);
  const pieceAt = (T: number) => {
    const i = findInterval(starts, T);
    return pieces[i > 0 && T === starts[i] ? i - 1 : i];
  };
  return { Tmin: first.from, Tmax: last.to, pieceAt };
}
