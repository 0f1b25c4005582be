import {
  type Accepted,
  attempt,
  check,
  type EquationOfState,
  type Gas,
  isentropicChange,
  isGas,
  type Mixture,
  mergeWarnings,
  Point,
  type RealFluid,
  RealGasError,
  type State,
  type StateSpec,
  type Warning,
} from '@realgas/core';
import { euckenFactor } from './component.js';
import { accurateGas, cubicGas, scaledEntropyOf } from './equation.js';
import { Conditions, type Correlations } from './forms.js';
import {
  correlationsFor,
  hasGoodViscosity,
  type Property,
  referenceMethod,
  scalingMethod,
  type TransportMethod,
} from './methods.js';
import { referenceConductivity, referenceViscosity } from './reference.js';
import { ScaledMixture } from './scaling.js';

/** The transport properties of one phase. */
export interface Transport {
  /** Pa s */
  readonly viscosity: number;
  /** W/(m K) */
  readonly conductivity: number;
  readonly prandtl: number;
  readonly viscosityMethod: TransportMethod;
  readonly conductivityMethod: TransportMethod;
  /** The model that gave the density and cp: the most accurate one, whatever the gas's own. */
  readonly model: string;
  readonly warnings: readonly Warning[];
}

/** Options of {@link transport}. */
export interface TransportOptions {
  /** By default the better of the two for each property. `reference` takes a correlation wherever there is one. */
  readonly method?: 'reference' | 'scaling';
}

/** Over a²: a state whose P and h are this near the equation's is its own. */
const OWN_STATE = 1e-8;

/** The methods of one gas, on the most accurate equation. */
class Medium {
  private readonly gas: Gas;
  private readonly correlations: Correlations | undefined;
  /** K */
  private readonly hottestFit: number;
  /** For the critical terms. An equation keeps what depends on T, so a second one spares that work at their Tref. */
  private readonly atTref: EquationOfState;
  private readonly point = new Point();
  private readonly at = new Conditions();
  private readonly methods = new Map<string, TransportMethod>();
  private scaled: ScaledMixture | undefined = undefined;
  private cubic: Medium | undefined = undefined;

  constructor(gas: Gas, hottestFit = gas.eos.range.Tmax) {
    this.gas = gas;
    this.hottestFit = hottestFit;
    this.correlations = correlationsFor(gas.mixture);
    const { shortcuts: _, ...modelOptions } = gas.options;
    this.atTref = this.correlations ? gas.plugin.create(gas.mixture, modelOptions) : gas.eos;
  }

  /** Whether the state is one phase of this very equation, at which the point is then left. */
  owns(given: StateSpec): given is State {
    const { point } = this;
    const { T, v, P, h, split, warnings } = given as State;
    if (!(T > 0 && v > 0 && split === undefined && Array.isArray(warnings))) return false;
    point.T = T;
    point.v = v;
    this.gas.eos.evaluate(point);
    return Math.abs(point.P - P) * v + Math.abs(point.h - h) < OWN_STATE * point.a * point.a;
  }

  /** For a state of another model. A cubic stands in where this equation has no such state, as in a flame. */
  transportLike(state: State, method: TransportOptions['method']): Transport {
    const own = attempt(() => this.asOwnState(state));
    if (!(own instanceof RealGasError)) return this.transportAt(own, method);
    this.cubic ??= new Medium(cubicGas(this.gas), this.hottestFit);
    const found = this.cubic.transportAt(this.cubic.asOwnState(state), method);
    const message = `The density is that of ${found.model}, since ${this.gas.model} has no such state.`;
    return { ...found, warnings: [...found.warnings, { code: 'assumed', message }] };
  }

  /** The equation's own state at the same P and T: in the same phase, if that exists there. */
  private asOwnState(state: State): State {
    const { P, T, phase } = state;
    const stable = () => this.gas.state({ P, T });
    const same = attempt(() =>
      phase === 'supercritical' ? stable() : this.gas.state({ P, T, phase: phase as 'gas' | 'liquid' }),
    );
    const own = same instanceof RealGasError ? stable() : same;
    if (!this.owns(own)) throw twoPhase(own);
    const message = `The ${this.gas.model} model, which gives the density, has a ${own.phase} here and no ${phase}.`;
    const other = own !== same && own.phase !== 'supercritical' ? [{ code: 'assumed', message }] : [];
    return { ...own, warnings: mergeWarnings(state.warnings, own.warnings, other) };
  }

  /** At the state that was last owned. */
  transportAt(state: State, method: TransportOptions['method']): Transport {
    const { eos, mixture, model } = this.gas;
    const at = this.conditions();
    // The reference fits run wild when hot: ammonia's conductivity is negative by 1100 K.
    const isHot = at.T > this.hottestFit && method !== 'reference';
    const correlations = method === 'scaling' || isHot ? undefined : this.correlations;
    const ofReference = correlations && referenceViscosity(correlations.viscosity, at, this.atTref);
    const viscosityFit = method === 'reference' || hasGoodViscosity(mixture) ? correlations?.viscosity : undefined;
    const isCold = at.T < (correlations?.conductivity?.Tmin ?? 0);
    const conductivityFit = isCold ? undefined : correlations?.conductivity;
    if (!(viscosityFit && conductivityFit)) this.scaling.evaluate(at);
    const viscosity = (viscosityFit && ofReference) ?? this.scaling.viscosity;
    const conductivity = conductivityFit
      ? referenceConductivity(conductivityFit, at, this.atTref, ofReference ?? viscosity)
      : this.scaling.conductivity(at, eos, viscosity);
    if (!(viscosity > 0 && conductivity > 0 && viscosity + conductivity < Infinity))
      throw new RealGasError(
        'out-of-range',
        `T = ${check.show(state.T)} K, P = ${check.show(state.P)} Pa is beyond the transport correlations.${correlations ? " Try method: 'scaling'." : ''}`,
      );
    return {
      viscosity,
      conductivity,
      prandtl: (at.cp * viscosity) / conductivity,
      viscosityMethod: this.methodOf('viscosity', viscosityFit, state),
      conductivityMethod: this.methodOf('conductivity', conductivityFit, state),
      model,
      warnings: this.warningsAt(state, this.correlations !== undefined && method !== 'scaling' && (isHot || isCold)),
    };
  }

  private get scaling(): ScaledMixture {
    this.scaled ??= new ScaledMixture(this.gas.mixture as Mixture<RealFluid>);
    return this.scaled;
  }

  private conditions(): Conditions {
    const { point, at } = this;
    at.T = point.T;
    at.rho = 1 / point.v;
    at.P = point.P;
    at.dPdT = point.dPdT;
    at.dRhodP = (-at.rho * at.rho) / point.dPdv;
    at.R = point.R;
    at.cp = point.cp;
    at.cv = point.cv;
    at.cp0OverR = point.cp0 / point.R;
    at.scaledEntropy = scaledEntropyOf(point);
    return at;
  }

  private methodOf(
    property: Property,
    fit: { readonly source: string } | undefined,
    { phase }: State,
  ): TransportMethod {
    const key = fit?.source ?? property + phase;
    let method = this.methods.get(key);
    if (!method) {
      method = fit
        ? referenceMethod(fit.source)
        : scalingMethod(property, this.scaling.components, this.gas.mixture, phase === 'liquid');
      this.methods.set(key, method);
    }
    return method;
  }

  private warningsAt(state: State, isBeyondFit: boolean): readonly Warning[] {
    if (!isBeyondFit) return state.warnings;
    const message = `T = ${check.show(state.T)} K is beyond the data of the reference correlation, so entropy scaling stands in.`;
    return [...state.warnings, { code: 'extrapolated', message }];
  }
}

function twoPhase({ quality }: State): RealGasError {
  return new RealGasError(
    'two-phase',
    `The state is two-phase, with quality ${check.show(quality)}. Give one phase of its split, with a gas of that phase's composition.`,
  );
}

/** A perfect gas that was given a viscosity. */
function givenTransport({ cp, P, v, T, model, warnings }: State, viscosity: number): Transport {
  const conductivity = viscosity * euckenFactor(cp, (P * v) / T);
  return {
    viscosity,
    conductivity,
    prandtl: (cp * viscosity) / conductivity,
    viscosityMethod: { name: 'given', source: "The gas's own constant", typicalError: undefined },
    conductivityMethod: { name: 'estimate', source: 'The modified Eucken relation', typicalError: undefined },
    model,
    warnings,
  };
}

/** Enough to compare every model. A weak map would carry the gas of each row of a log into the old heap. */
const MOST_MEDIA = 16;
let media = new Map<Gas, Medium | undefined>();

function transportMedium(gas: Gas): Medium | undefined {
  if (!isGas(gas)) throw check.invalid('The first argument must be a gas, as gas() returns it.');
  if (!media.has(gas)) {
    const accurate = gas.eos.viscosity === undefined ? accurateGas(gas) : undefined;
    if (media.size === MOST_MEDIA) media = new Map();
    media.set(gas, accurate && new Medium(accurate));
  }
  return media.get(gas);
}

/**
 * Viscosity, thermal conductivity and the Prandtl number of a gas, liquid or dense fluid: by its reference correlation
 * where it has one, and otherwise by residual-entropy scaling. Use this, and not the estimate `viscosity`.
 * @throws `two-phase` for a wet state; `unsupported` for a fluid with no critical constants and no given viscosity;
 * `out-of-range` beyond the correlations; `invalid-input` for a bad state.
 * @example
 * const { viscosity, viscosityMethod } = transport(gas('water'), { P: 101325, T: 298.15 });
 * viscosity * 1e6; // => 890.0
 * viscosityMethod.name; // => reference
 */
export function transport<const Given = never>(
  gas: Gas,
  state: StateSpec,
  options?: Accepted<TransportOptions, Given>,
): Transport;
export function transport(gas: Gas, state: StateSpec, options?: TransportOptions): Transport {
  const named = options === undefined ? undefined : check.record('the options', options, ['method']).method;
  const method = named === undefined ? undefined : check.oneOf('method', named, ['reference', 'scaling'] as const);
  const medium = transportMedium(gas);
  if (state && medium?.owns(state)) return medium.transportAt(state, method);
  const own = isentropicChange(gas, state, { dh: 0 });
  if (own.phase === 'two-phase') throw twoPhase(own);
  if (medium) return medium.owns(own) ? medium.transportAt(own, method) : medium.transportLike(own, method);
  if (gas.eos.viscosity !== undefined) return givenTransport(own, gas.eos.viscosity);
  throw new RealGasError(
    'unsupported',
    'Transport properties need critical constants for every fluid. Give them, or a viscosity with the pseudo-perfect constants.',
  );
}
