import { RealGasError } from '../errors.js';
import type { EquationOfState, FugacityModel } from '../model/equation-of-state.js';
import type { RealFluid } from '../model/fluid.js';
import { type Mixture, mixtureOf, moleAverage } from '../model/mixture.js';
import type { Point } from '../model/point.js';
import { rootBetween } from '../numerics/root.js';
import { show } from '../validate.js';
import type { Warning } from '../warnings.js';
import { type Boundary, crossings, marginOf, type Probe } from './boundary-scan.js';
import { DryScreen } from './dry-screen.js';
import { flash } from './flash.js';
import { mixtureSplit } from './mixture-split.js';
import { mixtureWarnings } from './mixture-warnings.js';
import { PhaseRule, type Place, pointAt } from './phase-rule.js';
import { type Equilibrium, Split } from './split.js';
import { isPolar, StabilityTest, UNSTABLE } from './stability.js';
import { Trial } from './trial-phase.js';
import {
  cautiousSaturationRatio,
  highestCriticalTemperature,
  lnReducedVaporPressure,
  temperatureOfUnitRatio,
} from './vapor-pressure.js';

/** In ln T, when looking for the envelope. */
const TEMPERATURE_STEP = 0.02;
const PRESSURE_STEP = 0.15;
export const HIGHEST_SEARCHED_PRESSURE = 1e8;
/** Up to this mole fraction, a component that ought to condense but cannot earns a warning; above it, a refusal. */
const TRACE = 2e-4;

/** A mixture with fugacities: screened, then tested for stability, then flashed. */
export class MixturePhases extends PhaseRule {
  override readonly splits = true;
  declare readonly mixture: Mixture<RealFluid>;
  private readonly equationOf: (x: Float64Array) => EquationOfState;
  private readonly screen: DryScreen;
  private model: FugacityModel | undefined = undefined;

  constructor(eos: EquationOfState, mixture: Mixture<RealFluid>, equationOf: (x: Float64Array) => EquationOfState) {
    super(eos, mixture, 'stable');
    this.equationOf = equationOf;
    this.screen = new DryScreen({ rough: (P) => this.surelyDryAbove(P), careful: (P) => this.scanForDryness(P) });
  }

  get fugacityModel(): FugacityModel {
    this.model ??= this.eos.fugacityModel?.();
    return this.model as FugacityModel;
  }

  override isSurelySingle(point: Point): boolean {
    return this.screen.clears(point);
  }

  override isSurelyDryBetween(a: Place, b: Place): boolean {
    // Temperature rises with pressure along a path, so each stretch is no colder than its lower end.
    const { spare, screen } = this;
    const [low, high] = a.P < b.P ? [a, b] : [b, a];
    const stretches = Math.ceil(Math.min(8, 2 * (high.P / low.P - 1)));
    const warming = stretches > 1 ? (high.T / low.T) ** (0.7 / stretches) : 1;
    const rise = stretches > 1 ? (high.P / low.P) ** (1 / stretches) : high.P / low.P;
    spare.T = Math.min(low.T, high.T);
    spare.P = low.P;
    for (let i = 0; i < stretches; i++) {
      if (!screen.clears(spare)) return false;
      spare.P *= rise;
      if (!screen.clears(spare)) return false;
      spare.T *= Math.max(1, warming);
    }
    return true;
  }

  override holds(point: Point): boolean {
    if (!super.holds(point)) return false;
    return (
      this.screen.clears(point) || (!this.missingLiquid(point, TRACE) && marginOf(this.probe(point.T, point.P)) >= 0)
    );
  }

  /** GERG-2008 has no liquid water below 230 K. 2-42 runs about five times high there. */
  override missingLiquid({ T, P }: { readonly T: number; readonly P: number }, leastFraction = 0): string | undefined {
    const { fluids, moleFractions } = this.mixture;
    return fluids.find((fluid, i) => {
      if (!isPolar(fluid) || T > 0.5 * fluid.Tc || moleFractions[i] <= leastFraction) return false;
      if (5 * moleFractions[i] * P < fluid.Pc * Math.exp(lnReducedVaporPressure(fluid, T))) return false;
      const x = fluids.map((_, j) => (j === i ? 1 : 1e-30));
      return !this.fugacityModel.solve(new Trial(this.fugacityModel, { T, P, x }, 'liquid'), 'liquid');
    })?.name;
  }

  override warningsAt(state: Equilibrium): Warning[] {
    return mixtureWarnings(state, this.mixture.fluids, this.missingLiquid(state));
  }

  override atPressure(T: number, P: number): Equilibrium | undefined {
    const point = pointAt(T, P);
    const clear = this.screen.clears(point);
    if (!clear && this.missingLiquid(point, TRACE)) return undefined;
    const probe = clear ? undefined : this.probe(T, P);
    const phases = probe && marginOf(probe) < 0 ? this.divide(probe) : [];
    if (phases && phases.length > 1) return mixtureSplit(phases, this.equationOf);
    return phases && this.solveRoot(point) ? point : undefined;
  }

  /** From the dry side inward, so that of two retrograde solutions the hotter or lower-pressure one is returned. */
  override atQuality(given: 'T' | 'P', value: number, quality: number): Split {
    let outer: Boundary | undefined;
    for (const boundary of this.boundaries(given, value)) {
      if (quality === (boundary.kind === 'dew' ? 1 : 0)) return this.splitAt(boundary);
      const split =
        outer && quality > 0 && quality < 1 ? this.qualityBetween(given, outer, boundary, quality) : undefined;
      if (split) return split;
      outer = outer ? undefined : boundary;
    }
    const open =
      outer && quality > 0 && quality < 1 ? this.qualityBetween(given, outer, undefined, quality) : undefined;
    if (open) return open;
    throw new RealGasError(
      'no-solution',
      `The mixture has no state of quality ${show(quality)} at ${given} = ${show(value)}: see its phase envelope.`,
    );
  }

  /** The crossings of the envelope at one T (by rising P) or one P (by falling T). */
  *boundaries(given: 'T' | 'P', value: number): Generator<Boundary> {
    const [from, to] = this.searchedSpan(given, value);
    const probe = (ln: number) => (given === 'T' ? this.probe(value, Math.exp(ln)) : this.probe(Math.exp(ln), value));
    for (const boundary of crossings({ from, to, step: given === 'T' ? PRESSURE_STEP : TEMPERATURE_STEP, probe })) {
      // A second liquid that forms in a liquid is no dew.
      const { reducedDensity, T } = boundary.feed;
      const inLiquid = reducedDensity > 1.5 && T < this.critical.T;
      if (!(inLiquid && boundary.incipient.reducedDensity > Math.min(2, reducedDensity))) yield boundary;
    }
  }

  /** The feed with its first drop or bubble. */
  splitAt({ kind, feed, incipient }: Boundary): Split {
    const phases = [Object.assign(feed.copy(), { amount: 1 }), Object.assign(incipient.copy(), { amount: 0 })];
    return mixtureSplit(kind === 'dew' ? phases : phases.reverse(), this.equationOf);
  }

  probe(T: number, P: number): Probe | undefined {
    const feed = new Trial(this.fugacityModel, { T, P, x: this.mixture.moleFractions }, 'stable');
    return feed.solve() ? { feed, incipient: this.stabilityTest().lowest([feed]) } : undefined;
  }

  private stabilityTest(): StabilityTest {
    return new StabilityTest(this.fugacityModel, this.mixture.fluids);
  }

  private searchedSpan(given: 'T' | 'P', value: number): [from: number, to: number] {
    const { limits } = this.eos;
    if (given === 'P') {
      const lowest = Math.max(limits.Tmin, 0.3 * this.critical.T);
      return [Math.log(Math.max(lowest, this.surelyDryAbove(value))), Math.log(lowest)];
    }
    const dryBelow = Math.min(1e5, 0.02 / cautiousSaturationRatio(this.mixture, value, 1));
    return [Math.log(Math.max(limits.Pmin, dryBelow)), Math.log(Math.min(limits.Pmax, HIGHEST_SEARCHED_PRESSURE))];
  }

  /** Adds phases one at a time until no further one would form. */
  private divide({ feed, incipient }: Probe): Trial[] | undefined {
    let phases: Trial[] | undefined = [feed];
    for (let round = 0, next = incipient; phases && next && next.distance < UNSTABLE && round < 4; round++) {
      const start: Trial[] = [...phases, next.phase];
      for (const phase of start) phase.amount = 1 / start.length;
      phases = flash(this.mixture.moleFractions, start);
      next =
        phases && phases.length > 1 && this.mayDivideFurther(phases) ? this.stabilityTest().lowest(phases) : undefined;
      if (next && next.distance > -1e-9) break;
    }
    return phases;
  }

  /** A second liquid needs a polar component, or a vapor cold enough to liquefy as a whole. */
  private mayDivideFurther([lightest]: readonly Trial[]): boolean {
    const { fluids } = this.mixture;
    const vapor = mixtureOf(fluids, Array.from(lightest.x));
    const cold = fluids.some((fluid, i) => lightest.T < fluid.Tc && lightest.x[i] > 0.1);
    return cold || fluids.some(isPolar) || lightest.T < 1.2 * moleAverage(vapor, (fluid) => fluid.Tc);
  }

  private qualityBetween(
    given: 'T' | 'P',
    outer: Boundary,
    inner: Boundary | undefined,
    quality: number,
  ): Split | undefined {
    const value = outer.feed[given];
    const other = given === 'T' ? 'P' : 'T';
    const qualityAt = ({ kind }: Boundary) => (kind === 'dew' ? 1 : 0);
    let split: Split | undefined;
    const excess = (ln: number) => {
      const state = given === 'T' ? this.atPressure(value, Math.exp(ln)) : this.atPressure(Math.exp(ln), value);
      if (!(state instanceof Split))
        return state
          ? qualityAt(inner && Math.abs(ln - to) < Math.abs(ln - from) ? inner : outer) - quality
          : Number.NaN;
      split = state;
      return state.parts[0].massFraction - quality;
    };
    const from = Math.log(outer.feed[other]);
    const to = inner ? Math.log(inner.feed[other]) : this.searchedSpan(given, value)[1];
    let [last, lastExcess] = [from, qualityAt(outer) - quality];
    for (let i = 1, count = 24; i <= count; i++) {
      const next = from + ((to - from) * i) / count;
      const nextExcess = inner && i === count ? qualityAt(inner) - quality : excess(next);
      if (lastExcess * nextExcess <= 0) {
        const root = rootBetween(excess, last, lastExcess, next, nextExcess, 1e-14);
        return root !== undefined && Math.abs(excess(root)) < 1e-7 ? split : undefined;
      }
      [last, lastExcess] = [next, nextExcess];
    }
    return undefined;
  }

  private surelyDryAbove(P: number): number {
    const highest = 1.3 * highestCriticalTemperature(this.mixture);
    if (this.eos.associates) return highest;
    return temperatureOfUnitRatio((T) => cautiousSaturationRatio(this.mixture, T, P), highest, 1e-2);
  }

  /** Cools the gas in steps until it splits or turns liquid, and returns a temperature safely above that. */
  private scanForDryness(P: number): number {
    const factor = Math.exp(TEMPERATURE_STEP);
    const lowest = Math.max(this.eos.limits.Tmin, 0.5 * this.critical.T);
    let T = this.surelyDryAbove(P);
    for (; T > lowest; T /= factor) {
      const probe = this.probe(T, P);
      if (!probe || marginOf(probe) < 0 || this.missingLiquid({ T, P })) break;
      const mayHaveSteppedOver =
        probe.feed.reducedDensity > 0.8 && T < 1.05 * this.critical.T && P < 2 * this.critical.P;
      if (mayHaveSteppedOver) break;
    }
    return T * factor * factor;
  }
}
