import { GAS_CONSTANT } from '../constants.js';
import type { EquationOfState } from '../model/equation-of-state.js';
import { Point } from '../model/point.js';
import { GibbsHessian } from './gibbs-hessian.js';
import { type Response, responseOf, Split } from './split.js';
import type { Trial } from './trial-phase.js';

/** The properties of phases in equilibrium. `equationOf` binds the model to another composition. */
export function mixtureSplit(phases: readonly Trial[], equationOf: (x: Float64Array) => EquationOfState): Split {
  const equations = phases.map((phase) => equationOf(phase.x));
  const molarMass = phases.reduce((sum, phase, k) => sum + phase.amount * equations[k].molarMass, 0);
  const parts = phases.map(({ T, P, x, molarVolume, amount, reducedDensity }, k) => {
    const eos = equations[k];
    const point = new Point();
    point.T = T;
    point.v = molarVolume / eos.molarMass;
    eos.evaluate(point);
    point.P = P;
    const isLiquid = k > 0 || (reducedDensity > 1 && T < (eos.critical?.T ?? 0));
    return {
      point,
      x,
      molarMass: eos.molarMass,
      massFraction: (amount * eos.molarMass) / molarMass,
      reducedDensity,
      isLiquid,
    };
  });
  const nearlyPure = phases.every((phase) => Math.max(...phase.x) > 1 - 1e-7);
  let response: Response | undefined;
  const respond = () => {
    response ??= equilibriumResponse(split, phases, molarMass);
    return response;
  };
  const split: Split = new Split(parts, nearlyPure ? undefined : respond);
  return split;
}

/** Adds to the phases' own derivatives what the transfer of matter between them contributes. */
function equilibriumResponse(split: Split, phases: readonly Trial[], molarMass: number): Response {
  const { T, P } = split;
  const R = GAS_CONSTANT / molarMass;
  const present = phases.map((phase) => Object.assign(phase.copy(), { amount: Math.max(phase.amount, 1e-8) }));
  const hessian = new GibbsHessian(present);
  const byT = hessian.differences(phases.map((phase) => phase.sensitivity('T')));
  const byP = hessian.differences(phases.map((phase) => phase.sensitivity('P')));
  const [movedByT, movedByP] = [hessian.response(byT), hessian.response(byP)];
  const dot = (a: readonly number[], b?: readonly number[]) =>
    a.reduce((sum, value, i) => sum + value * (b?.[i] ?? Number.NaN), 0);
  const cp = split.total((point) => point.cp) - R * dot(byT, movedByT);
  const dvdT = split.total((point) => responseOf(point).dvdT) + (R / P) * dot(byP, movedByT);
  const dvdP = split.total((point) => responseOf(point).dvdP) + ((R * T) / (P * P)) * dot(byP, movedByP);
  return { cp, dvdT, dvdP };
}
