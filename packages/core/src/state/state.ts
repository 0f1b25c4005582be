import type { Warning } from '../warnings.js';

/** `supercritical` is above both the critical temperature and pressure; `liquid` is dense and below that temperature. */
export type Phase = 'gas' | 'liquid' | 'supercritical' | 'two-phase';

/** A thermodynamic state. SI, per kilogram. */
export interface State {
  /** K */
  readonly T: number;
  /** Pa */
  readonly P: number;
  /** kg/m3 */
  readonly rho: number;
  /** m3/kg */
  readonly v: number;
  readonly Z: number;
  /** J/kg */
  readonly h: number;
  /** J/(kg K) */
  readonly s: number;
  /** J/kg */
  readonly u: number;
  /** J/(kg K). When two-phase, the mass-weighted mean of the phases. */
  readonly cp: number;
  /** J/(kg K). When two-phase, the mass-weighted mean of the phases. */
  readonly cv: number;
  /** cp/cv */
  readonly gamma: number;
  /** The isentropic exponent, rho a²/P. */
  readonly kappa: number;
  /** Speed of sound, m/s. When two-phase, with the phases staying in equilibrium. */
  readonly a: number;
  readonly phase: Phase;
  /** Vapor mass fraction, when two-phase. */
  readonly quality: number | undefined;
  /** The phases, when two-phase. */
  readonly split: PhaseSplit | undefined;
  /** The id of the model that gave this state. */
  readonly model: string;
  readonly warnings: readonly Warning[];
}

/** The phases of a two-phase state. */
export interface PhaseSplit {
  /** The lightest phase. Where only liquids coexist it is one of them, and the quality is 0. */
  readonly vapor: PhaseShare;
  readonly liquid: PhaseShare;
  /** Further liquids that do not mix with the first, such as water beside a condensate. */
  readonly otherLiquids: readonly PhaseShare[];
}

/** One phase of a split. */
export interface PhaseShare {
  /** Its share of the moles of the whole. */
  readonly moleFraction: number;
  /** Its share of the mass of the whole. */
  readonly massFraction: number;
  /** Mole fractions by fluid name. */
  readonly composition: Readonly<Record<string, number>>;
  readonly state: State;
}

/** The pairs of properties that fix a state, each of type `V`. */
export type PropertyPair<V> =
  | { readonly P: V; readonly T: V }
  | { readonly P: V; readonly h: V }
  | { readonly P: V; readonly s: V }
  | { readonly P: V; readonly rho: V }
  | { readonly T: V; readonly rho: V }
  | { readonly T: V; readonly s: V }
  | { readonly h: V; readonly s: V }
  | { readonly rho: V; readonly u: V }
  | { readonly rho: V; readonly h: V }
  | { readonly rho: V; readonly s: V }
  | { readonly T: V; readonly quality: V }
  | { readonly P: V; readonly quality: V };

/** Imposes a phase: the check for condensation is skipped, and metastable states are allowed up to the spinodal. */
export interface PhaseOption {
  readonly phase?: 'gas' | 'liquid';
}

/** What `Gas.state` takes. */
export type StateInput = PropertyPair<number> & PhaseOption;

/** A state of the gas, or just its pressure [Pa] and temperature [K]. */
export type StateLike = State | { readonly P: number; readonly T: number };
