import { check, type Fluid } from '@realgas/core';
import { DEFAULT_KIJ } from './default-kij.js';

/** Binary interaction parameters: the built-in table, none at all, or the table with some pairs overridden. */
export type InteractionParameters =
  'default' | 'zero' | readonly (readonly [first: string, second: string, kij: number])[];

/** The symmetric matrix of k_ij. An override of a pair that is not in the mixture has no effect. */
export function interactionMatrix(fluids: readonly Fluid[], given: InteractionParameters = 'default'): number[][] {
  if (!Array.isArray(given) && given !== 'default' && given !== 'zero') {
    throw check.invalid(`kij must be "default", "zero" or a list of [fluid, fluid, value], not ${check.show(given)}.`);
  }
  const tabulated = (a = '', b = '') => (given === 'zero' ? 0 : (DEFAULT_KIJ[a]?.[b] ?? DEFAULT_KIJ[b]?.[a] ?? 0));
  const matrix = fluids.map((a) => fluids.map((b) => tabulated(a.id, b.id)));
  for (const entry of typeof given === 'string' ? [] : given) {
    const [first, second, value] = check.list('An entry of kij, [fluid, fluid, value],', entry, 3);
    const kij = check.finite(`kij of ${first} and ${second}`, value);
    if (first === second || Math.abs(kij) >= 1) {
      throw check.invalid(
        `kij needs two different fluids and a value between -1 and 1, not ${first}, ${second}, ${kij}.`,
      );
    }
    const [i, j] = [first, second].map((name) => fluids.findIndex((fluid) => fluid.name === name));
    if (i >= 0 && j >= 0) matrix[i][j] = matrix[j][i] = kij;
  }
  return matrix;
}
