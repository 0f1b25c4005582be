import { GAS_CONSTANT } from '../constants.js';
import { DerivativesAtVolume, FugacityDerivatives, Trial } from '../equilibrium/stability/index.js';
import type { FugacityModel } from '../model/equation-of-state.js';
import { uncheckedMixture } from '../model/mixture.js';
import { Point } from '../model/point.js';
import type { Gas } from '../state/gas.js';
import type { State } from '../state/state.js';
import { expectClose } from './expect.js';

/** In moles for one mole of the mixture, and in ln T and ln P. The five-point differences then leave about 1e-9. */
const STEP = 1e-3;

/** A trace cannot be stepped down far, so its difference is taken upward only. */
function slopeOf(f: (step: number) => number, isTrace = false): number {
  if (!isTrace) return (8 * (f(STEP) - f(-STEP)) - f(2 * STEP) + f(-2 * STEP)) / (12 * STEP);
  return [-25, 48, -36, 16, -3].reduce((sum, weight, k) => sum + weight * f((k * STEP) / 10), 0) / (1.2 * STEP);
}

const isTrace = (fraction: number) => fraction < 30 * STEP;
const withMore = (x: ArrayLike<number>, i: number, step: number) =>
  Array.from(x, (share, j) => (share + (i === j ? step : 0)) / (1 + step));

function solved(model: FugacityModel, at: { T: number; P: number; x: ArrayLike<number> }): Trial {
  const phase = new Trial(model, at, 'stable');
  if (!phase.solve()) throw new Error('The fugacity model finds no root');
  return phase;
}

const phaseOf = ({ eos, mixture }: Gas, { T, P }: State) =>
  solved(eos.fugacityModel?.() as FugacityModel, { T, P, x: mixture.moleFractions });

/** Each ln phi is the derivative, by that amount, of the residual energy of the equation that the plugin binds. */
export function checkFugacities(gas: Gas, state: State): void {
  const { plugin, options, mixture, molarMass } = gas;
  const { T, v, Z } = state;
  const phase = phaseOf(gas, state);
  expectClose("The fugacity model's molarVolume", phase.molarVolume, v * molarMass, v * molarMass, 1e-8);
  const energyWith = (i: number, step: number) => {
    const eos = plugin.create(uncheckedMixture([...mixture.fluids], withMore(phase.x, i, step)), options);
    const point = Object.assign(new Point(), { T, v: (v * molarMass) / ((1 + step) * eos.molarMass) });
    eos.evaluate(point);
    const ownZ = (point.P * point.v) / (point.R * T);
    return (
      (1 + step) * ((point.departureEnthalpy / T - point.departureEntropy) / point.R - (ownZ - 1) + Math.log(ownZ))
    );
  };
  mixture.fluids.forEach(({ name }, i) => {
    const expected = slopeOf((step) => energyWith(i, step), isTrace(phase.x[i])) - Math.log(Z);
    expectClose(`ln phi of ${name}`, phase.lnPhi[i], expected, 1 + Math.abs(expected), 1e-6);
  });
}

/** What `differentiate` gives is the derivative of what `solve` gives. */
export function checkFugacityDerivatives(gas: Gas, state: State): void {
  const phase = phaseOf(gas, state);
  const { model, T, P, x, lnPhi, molarVolume } = phase;
  if (!model.differentiate) return;
  const energy = Object.assign(new DerivativesAtVolume(x), { T, molarVolume });
  energy.update(model);
  const slopes = new FugacityDerivatives(x.length).of(phase);
  expectClose('P of differentiate', energy.P, P, P, 1e-8);
  expectClose('idealPressure of differentiate', energy.idealPressure, (GAS_CONSTANT * T) / molarVolume, P, 1e-4);
  expectClose('reducedDensity of differentiate', energy.reducedDensity, phase.reducedDensity, 1, 1e-8);
  gas.mixture.fluids.forEach(({ name }, i) => {
    const expect = (
      what: string,
      actual: number,
      moved: (step: number) => Partial<Trial> | { x: number[] },
      oneSided = false,
    ) => {
      const expected = slopeOf((step) => solved(model, { T, P, x, ...moved(step) }).lnPhi[i], oneSided);
      expectClose(`The derivative of ln phi of ${name} by ${what}`, actual, expected, 1 + Math.abs(expected), 1e-5);
    };
    expectClose(`byMoles of ${name}`, energy.byMoles[i], lnPhi[i] + Math.log(P / energy.idealPressure), 1, 1e-8);
    expect('ln T', slopes.byLnT[i], (step) => ({ T: T * Math.exp(step) }));
    expect('ln P', slopes.byLnP[i], (step) => ({ P: P * Math.exp(step) }));
    gas.mixture.fluids.forEach((other, j) => {
      expect(
        `the amount of ${other.name}`,
        slopes.byMoles[i * x.length + j],
        (step) => ({ x: withMore(x, j, step) }),
        isTrace(x[j]),
      );
    });
  });
}
