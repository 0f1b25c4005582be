/** Solves Z³ + c2 Z² + c1 Z + c0 = 0, keeping the relative precision of roots that are many orders apart. */
export class CubicRoots {
  c2 = Number.NaN;
  c1 = Number.NaN;
  c0 = Number.NaN;
  largest = Number.NaN;
  /** Equal to `largest` when there is one real root. */
  smallest = Number.NaN;

  /** With `onlyLargest`, the other roots need not be found. */
  solve(onlyLargest: boolean): void {
    const { c2, c1, c0 } = this;
    const third = c2 * (1 / 3);
    const q = c1 * (1 / 3) - third * third;
    const r = 0.5 * (c1 * third - c0) - third * third * third;
    const discriminant = q * q * q + r * r;
    let Z: number;
    if (discriminant > 0) {
      const u = Math.cbrt(r + (r < 0 ? -1 : 1) * Math.sqrt(discriminant));
      Z = u - q / u - third;
    } else {
      const radius = Math.sqrt(-q);
      const cosine = radius > 0 ? Math.max(-1, Math.min(1, r / (radius * radius * radius))) : 1;
      Z = 2 * radius * Math.cos(Math.acos(cosine) / 3) - third;
    }
    this.largest = this.smallest = Z;
    // Only a nearly vanishing discriminant can hide two more roots, and only a small root loses digits.
    if (!(Z > 0.05 && (onlyLargest || discriminant > 1e-12))) this.deflate();
  }

  /** Polishes the known root and divides it out. */
  private deflate(): void {
    const { c2, c1, c0 } = this;
    let Z = this.largest;
    const step = (((Z + c2) * Z + c1) * Z + c0) / ((3 * Z + 2 * c2) * Z + c1);
    if (Math.abs(step) < 1e-7 * Math.abs(Z)) Z -= step;
    const product = -c0 / Z;
    const sum = Math.abs(Z) > 0.2 ? (c1 - product) / Z : -c2 - Z;
    const discriminant = sum * sum - 4 * product;
    this.largest = this.smallest = Z;
    if (discriminant < 0) return;
    const far = 0.5 * (sum + (sum < 0 ? -1 : 1) * Math.sqrt(discriminant));
    const near = far === 0 ? 0 : product / far;
    this.largest = Math.max(Z, far, near);
    this.smallest = Math.min(Z, far, near);
  }
}
