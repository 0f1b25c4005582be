import { GAS_CONSTANT } from '../constants.js';
import { DensitySolver } from './density.js';
import type { EquationOfState, Root } from './equation-of-state.js';
import { Point } from './point.js';

/** Finds v from T and P: the model's closed form, or else the general solver. */
export interface VolumeSolver {
  solveVolume(point: Point, root: Root): boolean;
}

export function createVolumeSolver(eos: EquationOfState): VolumeSolver {
  return eos.solveVolume ? (eos as VolumeSolver) : new DensitySolver(eos, GAS_CONSTANT / eos.molarMass);
}

export function pointAt(T: number, P: number): Point {
  const point = new Point();
  point.T = T;
  point.P = P;
  return point;
}

/** Mechanically and thermally stable, and inside the model's domain. */
export function isPhysical(point: Point): boolean {
  return point.dPdv < 0 && point.dudT > 0 && point.s * 0 === 0;
}

/** Where a state lies. */
export interface Coordinates {
  readonly T: number;
  readonly P: number;
  readonly v: number;
}
