// Several functions on [-1, 1], each as a Chebyshev series, stored one after the other.

export const TERMS = 12;

/** Where the functions are sampled. */
export const chebyshevNode = (k: number) => Math.cos((Math.PI * (k + 0.5)) / TERMS);

/** `samples` has a row for each node, with a value of each function. */
export function fitSeries(samples: readonly (readonly number[])[]): Float64Array {
  const series = new Float64Array(TERMS * samples[0].length);
  for (let k = 0; k < TERMS; k++) {
    for (let order = 0; order < TERMS; order++) {
      const weight = ((order === 0 ? 1 : 2) / TERMS) * Math.cos((Math.PI * order * (k + 0.5)) / TERMS);
      for (const [column, value] of samples[k].entries()) series[column * TERMS + order] += weight * value;
    }
  }
  return series;
}

/** About what one function's series leaves out. */
export const remainderOf = (series: Float64Array, column: number) =>
  Math.abs(series[column * TERMS + TERMS - 1]) + Math.abs(series[column * TERMS + TERMS - 2]);

/** The polynomials at one place, with which any of the functions is summed. */
export class ChebyshevBasis {
  x = Number.NaN;
  private readonly values = new Float64Array(TERMS).fill(1);

  /** After `x` was set. It travels in a field, since V8 allocates for a floating-point argument. */
  update(): void {
    const { values, x } = this;
    values[1] = x;
    for (let order = 2; order < TERMS; order++) values[order] = 2 * x * values[order - 1] - values[order - 2];
  }

  /** Writes the functions from `first` up to `end`. */
  sum(series: Float64Array, first: number, end: number, out: Float64Array): void {
    const { values } = this;
    for (let column = first, at = first * TERMS; column < end; column++, at += TERMS) {
      let even = 0;
      let odd = 0;
      for (let order = 0; order < TERMS; order += 2) {
        even += series[at + order] * values[order];
        odd += series[at + order + 1] * values[order + 1];
      }
      out[column] = even + odd;
    }
  }
}
