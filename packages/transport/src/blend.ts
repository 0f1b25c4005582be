// One method gives way to the next over a span, so that an optimiser or a table meets no step.

/** From 0 at `from` to 1 at `to`, with no kink at either end. */
export function ramp(value: number, from: number, to: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** The geometric mean with this share of `b`. At a share of 0 or 1 the other value need not exist. */
export const between = (a: number, b: number, share: number) =>
  share === 0 ? a : share === 1 ? b : a * (b / a) ** share;
