import { check, type Warning } from '@realgas/core';
import { type Amount, type Blend, isTraceUnit } from '@realgas/fluids/internal';

/** A sum this near the whole shows that an empty cell beside it is a zero. */
const ROUNDING = 1e-3;
/** A sum further than this from the whole is no rounding: something is missing. */
export const LARGEST_MISS = 0.02;

/** Whether the main amounts sum to 1 or 100. */
export function makesWhole(amounts: readonly Pick<Amount, 'value' | 'unit'>[], tolerance = ROUNDING): boolean {
  const total = amounts.reduce((sum, { value, unit }) => sum + (isTraceUnit(unit) || unit?.flow ? 0 : value), 0);
  return Math.abs(total / (total > 10 ? 100 : 1) - 1) <= tolerance;
}

/** For a sum that is far off, the warning that says where the rest may be. */
export function missingWarnings({ closure }: Blend, what: string, leftOut: readonly string[]): Warning[] {
  if (Math.abs(closure - 1) <= LARGEST_MISS) return [];
  const miss = `That is ${Number((100 * Math.abs(closure - 1)).toPrecision(3))} % off`;
  const names = leftOut.map((name) => check.show(name)).join(', ');
  return [
    {
      code: 'left-out',
      message:
        leftOut.length > 0
          ? `${miss}; these ${what} were left out: ${names}.`
          : `${miss}, and no ${what} were left out.`,
    },
  ];
}
