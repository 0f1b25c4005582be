import { GAS_CONSTANT } from '../constants.js';
import { RealGasError } from '../errors.js';
import { DensitySolver, SINGLE_ROOT_TEMPERATURE } from '../model/density.js';
import type { CriticalPoint, EquationOfState, Root } from '../model/equation-of-state.js';
import type { Mixture } from '../model/mixture.js';
import { Point } from '../model/point.js';
import type { Warning } from '../warnings.js';
import { type Equilibrium, type Part, Split } from './split.js';

/** Finds v from T and P: the model's closed form, or else the general solver. */
export interface VolumeSolver {
  solveVolume(point: Point, root: Root): boolean;
}

export function volumeSolverOf(eos: EquationOfState): VolumeSolver {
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
export interface Place {
  readonly T: number;
  readonly P: number;
  readonly v: number;
}

const NO_CRITICAL_POINT: CriticalPoint = { T: 0, P: Infinity, rho: Infinity };

/**
 * Decides which state a gas takes at T and P. This base keeps to one phase: the given root, as with an imposed
 * phase, or for a vapor-only model the gas root wherever there is one.
 */
export class PhaseRule {
  readonly eos: EquationOfState;
  readonly mixture: Mixture;
  /** Separates the phase labels. */
  critical: CriticalPoint;
  /** Whether the gas can divide into phases. */
  readonly splits: boolean = false;
  readonly volume: VolumeSolver;
  protected singleRootAbove: number;
  private readonly root: Root | 'gas-first';
  protected readonly spare = new Point();

  constructor(eos: EquationOfState, mixture: Mixture, root: Root | 'gas-first') {
    this.eos = eos;
    this.mixture = mixture;
    this.root = root;
    this.volume = volumeSolverOf(eos);
    const { T, P, rho } = eos.critical ?? NO_CRITICAL_POINT;
    this.critical = { T, P, rho };
    this.singleRootAbove = SINGLE_ROOT_TEMPERATURE * T;
  }

  /** Reads T and P and evaluates the single phase that the rule prefers; false when there is none. */
  solveRoot(point: Point): boolean {
    const { root, volume } = this;
    if (root !== 'gas-first') return volume.solveVolume(point, root) && isPhysical(point);
    return (
      (volume.solveVolume(point, point.T > this.singleRootAbove ? 'stable' : 'gas') ||
        volume.solveVolume(point, 'liquid')) &&
      isPhysical(point)
    );
  }

  /** True only if the preferred root at this T and P surely does not split. It must be cheap. */
  isSurelySingle(_point: Point): boolean {
    return true;
  }

  /** True only if no compression or expansion between these single-phase ends can be wet. It must be cheap. */
  isSurelyDryBetween(_a: Place, _b: Place): boolean {
    return true;
  }

  /** 0 for gas, 1 for liquid, 2 for supercritical. It has no branch on P, which would be unpredictable. */
  phaseCode(T: number, P: number, v: number): number {
    const { critical } = this;
    return T >= critical.T ? 2 * +(P >= critical.P) : +(v * critical.rho < 1);
  }

  /** What there is to say about the phases. */
  warningsAt(_state: Equilibrium): Warning[] {
    return [];
  }

  /** The same about one phase of a split. */
  warningsOf(_part: Part): Warning[] {
    return [];
  }

  /** Whether a point evaluated at its T and v is the state there. */
  holds(point: Point): boolean {
    if (!(isPhysical(point) && point.P > 0)) return false;
    if (point.T > this.singleRootAbove && 2.5 * point.v * this.critical.rho > 1) return true;
    this.spare.T = point.T;
    this.spare.P = point.P;
    return this.solveRoot(this.spare) && Math.abs(this.spare.v - point.v) < 1e-6 * point.v;
  }

  atPressure(T: number, P: number): Equilibrium | undefined {
    const point = pointAt(T, P);
    return this.solveRoot(point) ? point : undefined;
  }

  /** The phases of a split at a nearby T and P, if they last. It saves the tests, so `isStable` must follow. */
  moved(_near: Split, _T: number, _P: number): Split | undefined {
    return undefined;
  }

  isStable(_split: Split): boolean {
    return true;
  }

  /** Saturated vapor and liquid, where T alone or P alone fixes them. */
  saturated(_given: 'T' | 'P', _value: number): readonly [vapor: Point, liquid: Point] | undefined {
    return undefined;
  }

  atQuality(_given: 'T' | 'P', _value: number, _quality: number): Split {
    throw new RealGasError(
      'unsupported',
      'A quality needs two phases, but a phase is imposed or this model describes the gas as vapor only. Use peng-robinson or a reference model.',
    );
  }

  partsOf(state: Equilibrium): readonly Part[] {
    if (state instanceof Split) return state.parts;
    const reducedDensity = 1 / (state.v * this.critical.rho);
    const isLiquid = reducedDensity > 1 && state.T < this.critical.T;
    return [
      {
        point: state,
        x: this.mixture.moleFractions,
        molarMass: this.eos.molarMass,
        massFraction: 1,
        reducedDensity,
        isLiquid,
      },
    ];
  }
}
