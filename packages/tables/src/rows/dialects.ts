import type { Basis } from '@realgas/fluids';
import { keyOf } from '../headings.js';

/** The habits of a program that exports the points of a flow field. */
export interface Dialect {
  readonly name: string;
  /** Whether a column without a unit is in SI: always, or only as a rule, which the rows must then say. */
  readonly si?: 'always' | 'usually';
  /** What its pressures are measured from, unless their heading says "absolute". */
  readonly datum?: { readonly name: string; readonly isUsuallyZero: boolean };
  /** Of a column that is headed by a species alone. */
  readonly basis?: Basis;
}

const FLUENT: Dialect = {
  name: 'Fluent',
  si: 'always',
  datum: { name: 'operating pressure', isUsuallyZero: false },
  basis: 'mass',
};
const CFX: Dialect = { name: 'CFX', datum: { name: 'reference pressure', isUsuallyZero: true } };
const SU2: Dialect = { name: 'SU2', si: 'usually' };
const PARAVIEW: Dialect = { name: 'ParaView', si: 'usually', basis: 'mass' };

export function dialectOf(headings: readonly string[], isCfx: boolean): Dialect | undefined {
  const has = (pattern: RegExp) => headings.some((heading) => pattern.test(keyOf(heading)));
  if (isCfx) return CFX;
  if (has(/^(node|cell)number$/)) return FLUENT;
  if (has(/^(points0|vtkvalidpointmask)$/)) return PARAVIEW;
  return has(/^(pointid|globalindex)$/) && has(/^x(coord)?$/) ? SU2 : undefined;
}
