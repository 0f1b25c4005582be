/**
 * Solves A x = b for a symmetric, row-major A by Cholesky's method. Where A is not positive definite its
 * diagonal is raised until it is, which turns a Newton step into a descent step. Undefined if A holds NaN.
 */
export function solveSymmetric(A: Float64Array, b: ArrayLike<number>): Float64Array | undefined {
  const n = b.length;
  const L = new Float64Array(n * n);
  for (let shift = 0; shift < 1e6; shift = Math.max(1e-12, 8 * shift)) {
    if (!factorise(A, n, shift, L)) continue;
    const x = new Float64Array(n);
    x.set(b);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < i; k++) x[i] -= L[i * n + k] * x[k];
      x[i] /= L[i * n + i];
    }
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n; k++) x[i] -= L[k * n + i] * x[k];
      x[i] /= L[i * n + i];
    }
    return x;
  }
  return undefined;
}

function factorise(A: Float64Array, n: number, shift: number, L: Float64Array): boolean {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = A[i * n + j];
      if (i === j) sum += shift * Math.abs(sum);
      for (let k = 0; k < j; k++) sum -= L[i * n + k] * L[j * n + k];
      if (i === j && !(sum > 0)) return false;
      L[i * n + j] = i === j ? Math.sqrt(sum) : sum / L[j * n + j];
    }
  }
  return true;
}
