// What SU2 8.3's data-driven fluid makes of a table of s(rho, e) and its derivatives.
import type { Grid, Place } from '../grid.js';

export const SU2_COLUMNS = ['s', 'dsde_rho', 'dsdrho_e', 'd2sde2', 'd2sdedrho', 'd2sdrho2'] as const;
export type EntropyColumns = readonly Float64Array[];

/** A cell is two triangles, which meet along the diagonal from its first node. */
function linear(grid: Grid, values: Float64Array, { i, j, across, up }: Place): number {
  const [first, right] = [grid.index(i, j), grid.index(i + 1, j)];
  return across >= up
    ? values[first] + across * (values[right] - values[first]) + up * (values[right + 1] - values[right])
    : values[first] + up * (values[first + 1] - values[first]) + across * (values[right + 1] - values[first + 1]);
}

export function su2State(grid: Grid, columns: EntropyColumns, place: Place) {
  const rho = grid.xAt(place);
  const [s, byE, byRho, byEE, byERho, byRhoRho] = columns.map((values) => linear(grid, values, place));
  const T = 1 / byE;
  const P = -rho * rho * T * byRho;
  const [dTde, dTdrho] = [-T * T * byEE, -T * T * byERho];
  const dPde = (P / T) * dTde - rho * rho * T * byERho;
  const dPdrho = (2 * P) / rho + (P / T) * dTdrho - rho * rho * T * byRhoRho;
  const drhode = -dPde / dPdrho;
  const cp = (1 - (P / (rho * rho)) * drhode) / (dTde + dTdrho * drhode);
  return { rho, P, T, s, cp, a: Math.sqrt(dPdrho + (P / (rho * rho)) * dPde), dTde, dTdrho, dPde, dPdrho };
}
