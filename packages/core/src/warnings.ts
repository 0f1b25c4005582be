/** What a warning is about. Later releases may add codes. */
export type WarningCode =
  | 'normalised'
  | 'extrapolated'
  | 'may-condense'
  | 'wet'
  | 'third-phase'
  | 'dissolved-gas'
  | 'open-envelope'
  | 'incomplete'
  | 'entropy-falls'
  | 'foreign-state'
  | 'held'
  | 'soot'
  | (string & {});

/** A result is given, but something about it deserves attention. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

export const NO_WARNINGS: readonly Warning[] = Object.freeze([]);

/** Joins lists, keeping the first warning of each code. */
export function mergeWarnings(...lists: (readonly Warning[])[]): readonly Warning[] {
  let merged = NO_WARNINGS;
  for (const list of lists) {
    for (const warning of list) {
      if (!merged.some((kept) => kept.code === warning.code)) merged = [...merged, warning];
    }
  }
  return merged;
}

/** A warning unless amounts sum to 1 or 100. Computed fractions such as 1/3 miss by rounding alone. */
export function normalisationWarnings(subject: string, total: number, shown: string): Warning[] {
  if (Math.abs(total - 1) < 1e-13 || Math.abs(total - 100) < 1e-11) return [];
  return [{ code: 'normalised', message: `The ${subject} sums to ${shown}, not 1 or 100; it was normalised.` }];
}
