const SLAB_LENGTH = 4096;

let slab: ArrayBuffer | undefined;
let used = 0;

/** A zeroed array for working values. It is cut from a shared slab, since a buffer of its own costs ten times as much. */
export function newVector(length: number): Float64Array {
  if (length > SLAB_LENGTH / 2) return new Float64Array(length);
  if (slab === undefined || used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

export function copyVector(values: ArrayLike<number>): Float64Array {
  const vector = newVector(values.length);
  for (let i = 0; i < values.length; i++) vector[i] = values[i];
  return vector;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The index of the entry of greatest magnitude among the first `count`. */
export function indexOfLargest(values: Float64Array, count = values.length): number {
  let index = 0;
  for (let i = 1; i < count; i++) if (Math.abs(values[i]) > Math.abs(values[index])) index = i;
  return index;
}

/** The greatest magnitude; NaN if any entry is. */
export function maxNorm(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}
