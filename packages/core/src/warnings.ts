/** What a warning is about. Later releases may add codes. */
export type WarningCode =
  | 'normalised'
  | 'plus-fraction'
  | 'below-detection'
  | 'left-out'
  | 'assumed'
  | 'unfitted-pair'
  | 'extrapolated'
  | 'inaccurate'
  | 'may-condense'
  | 'may-freeze'
  | 'wet'
  | 'third-phase'
  | 'dissolved-gas'
  | 'open-envelope'
  | 'incomplete'
  | 'entropy-falls'
  | 'foreign-state'
  | 'held'
  | 'off-map'
  | 'flat-curve'
  | 'dissimilar'
  | 'unusual'
  | 'beyond-limits'
  | 'one-sided'
  | 'non-linear'
  | (string & {});

/** A result is given, but something about it deserves attention. */
export interface Warning {
  /** What the warning is about, for a program to test. */
  readonly code: WarningCode;
  /** The warning in words, for people. */
  readonly message: string;
}

export const NO_WARNINGS: readonly Warning[] = Object.freeze([]);

/**
 * Joins lists, keeping the first warning of each code.
 * @throws Nothing.
 * @example
 * mergeWarnings([{ code: 'wet', message: 'One.' }], [{ code: 'wet', message: 'Two.' }]).length; // => 1
 */
export function mergeWarnings(...lists: (readonly Warning[])[]): readonly Warning[] {
  let merged = NO_WARNINGS;
  for (const list of lists) {
    for (const warning of list) {
      if (!merged.some((kept) => kept.code === warning.code)) merged = [...merged, warning];
    }
  }
  return merged;
}

/** How far an analysis may miss the whole by the rounding of its figures: 0.01 %, and the rounding of their sum. */
const ROUNDING_OF_AMOUNTS = 1.000001e-4;

/**
 * A warning unless amounts sum to 1 or 100.
 * @throws Nothing.
 * @example
 * normalisationWarnings('composition', 98, '98 %')[0].code; // => normalised
 */
export function normalisationWarnings(subject: string, total: number, shown: string): Warning[] {
  if ([1, 100].some((whole) => Math.abs(total / whole - 1) <= ROUNDING_OF_AMOUNTS)) return [];
  return [{ code: 'normalised', message: `The ${subject} sums to ${shown}, not 1 or 100; it was normalised.` }];
}
