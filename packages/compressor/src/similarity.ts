// The limits within which a centrifugal compressor's point may stand for another, after ASME PTC 10 as the ccp project
// implements it. The code's own text was not seen.

/** One quantity of a test, against the band that the specified point allows it. */
export interface SimilarityCheck {
  /** The test's figure, a pure number: its ratio to the specified one, or its own Mach or Reynolds number. */
  readonly value: number;
  /** The lowest `value` allowed. */
  readonly low: number;
  /** The highest `value` allowed. */
  readonly high: number;
  /** Whether the value is from `low` to `high`. */
  readonly isWithin: boolean;
}

export const VOLUME_RATIO_BAND = [0.95, 1.05] as const;
export const FLOW_COEFFICIENT_BAND = [0.96, 1.04] as const;
/** The Reynolds limits start at this specified value. */
export const LEAST_REYNOLDS = 9e4;

export function checkAgainstBand(value: number, [low, high]: readonly [number, number]): SimilarityCheck {
  return { value, low, high, isWithin: value >= low && value <= high };
}

/** The machine Mach numbers that a test may have. */
export function machBand(specified: number): [number, number] {
  if (specified > 0.86) return [specified - 0.042, specified + 0.07];
  return [specified < 0.215 ? 0 : 1.266 * specified - 0.271, 0.286 + 0.75 * specified];
}

/** The machine Reynolds numbers that a test may have. */
export function reynoldsBand(specified: number, edition: '1997' | '2022'): [number, number] {
  if (edition === '1997') {
    const x = (specified / 1e7) ** 0.3;
    return [specified * (specified >= 1e6 ? 0.1 : 0.01 ** x), specified * (specified >= 1e7 ? 100 : 100 ** x)];
  }
  const L = Math.log10(specified);
  return [
    10 ** (specified >= 5e5 ? L - 1 : -22.733 - 4.247 * L + 21.63 * Math.sqrt(L)),
    10 ** (specified >= 8e5 ? L + 2 : 68.205 + 16.13 * L - 64.008 * Math.sqrt(L)),
  ];
}
