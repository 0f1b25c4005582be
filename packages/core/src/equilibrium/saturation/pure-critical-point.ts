import type { CriticalPoint, EquationOfState } from '../../model/equation-of-state.js';
import { Point } from '../../model/point.js';
import { minimumBetween } from '../../numerics/minimum.js';
import { rootOfRising } from '../../numerics/root.js';

/** The model's own critical point: the highest temperature at which an isotherm has a flat spot. */
export function findCriticalPoint(eos: EquationOfState, near: CriticalPoint): CriticalPoint {
  const point = new Point();
  const slope = (delta: number) => {
    point.v = 1 / (delta * near.rho);
    eos.evaluate(point);
    return (-point.dPdv * point.v) / (delta * near.P);
  };
  /** Leaves the point at the flattest place of the isotherm. */
  const leastSlope = (T: number) => {
    point.T = T;
    const grid = Array.from({ length: 21 }, (_, i) => slope(0.6 + 0.04 * i));
    const flattest = 0.6 + 0.04 * grid.indexOf(Math.min(...grid));
    return slope(minimumBetween(slope, flattest - 0.04, flattest + 0.04, 24));
  };
  const search = {
    guess: near.T,
    step: 1e-4 * near.T,
    min: 0.7 * near.T,
    max: 1.4 * near.T,
    tolerance: 1e-13 * near.T,
  };
  const T = rootOfRising(leastSlope, search);
  if (T === undefined) return near;
  leastSlope(T);
  return { T, P: point.P, rho: 1 / point.v };
}
