import type { EquationOfState } from '../model/equation-of-state.js';
import type { RealFluid } from '../model/fluid.js';
import type { Mixture } from '../model/mixture.js';
import { checkedFugacityModel } from '../model/plugin-checks.js';
import { Point } from '../model/point.js';
import { vectorOf } from '../numerics/vector.js';
import type { Warning } from '../warnings.js';
import type { Feed } from './boundary.js';
import { Components } from './components.js';
import { hottestSearched, scanForDryness } from './dry-bounds.js';
import { DryScreen } from './dry-screen.js';
import { DryWedge } from './dry-wedge.js';
import { flash } from './flash.js';
import { firstAlike, LEAST_SHARED_HEADROOM, LIKE_GAS_MARGIN } from './like-gases.js';
import { hottestCriticalTemperature, LiquidRegion } from './liquid-region.js';
import { splitAtQuality } from './mixture-quality.js';
import { MixtureSplit } from './mixture-split.js';
import { partWarnings, splitWarnings } from './mixture-warnings.js';
import { isPhysical, PhaseRule, type Place, pointAt } from './phase-rule.js';
import { type Equilibrium, type Part, Split } from './split.js';
import { formingPhase } from './stability.js';
import { stablePhases } from './stable-phases.js';
import type { Trial } from './trial-phase.js';

/** A path is screened in stretches of this rise in pressure, and at most this many. */
const STRETCH = 0.5;
const MOST_STRETCHES = 8;
/** Along a path ln T is nearly linear in ln P; counting on only this share of the rise covers its curvature. */
const SURE_WARMING = 0.7;
/** The reduced density above which a cold phase beside another liquid is a liquid too. */
const SURELY_LIQUID = 1.6;

/** A mixture with fugacities: screened, then tested for stability, then flashed. */
export class MixturePhases extends PhaseRule {
  override readonly splits = true;
  declare readonly mixture: Mixture<RealFluid>;
  readonly equationOf: (x: ArrayLike<number>) => EquationOfState;
  private readonly screen: DryScreen;
  private readonly wedge = new DryWedge();
  /** A like gas, whose screen has had longer to learn. */
  private readonly elder: MixturePhases;
  private readonly cooler = new Point();
  private readonly hottestCritical: number;
  private lazyFeed: Feed | undefined = undefined;
  private liquidRegion: LiquidRegion | undefined = undefined;

  constructor(
    eos: EquationOfState,
    mixture: Mixture<RealFluid>,
    equationOf: (x: ArrayLike<number>) => EquationOfState,
    /** Gases that have the same one differ only in their mixtures. */
    model: object | undefined,
  ) {
    super(eos, mixture, 'stable');
    this.equationOf = equationOf;
    this.hottestCritical = hottestCriticalTemperature(mixture.fluids, mixture.moleFractions);
    this.elder = model ? firstAlike(model, this) : this;
    this.screen = new DryScreen({
      rough: (P) => hottestSearched(this.feed, P),
      careful: (P) => scanForDryness(this.feed, P),
      isKnown: (point) => this.isKnownToBeDry(point),
    });
  }

  get feed(): Feed {
    const { eos, mixture } = this;
    this.lazyFeed ??= {
      components: new Components(mixture.fluids, () => checkedFugacityModel(eos), eos.associates ?? false),
      z: Float64Array.from(mixture.moleFractions),
      limits: eos.limits,
    };
    return this.lazyFeed;
  }

  override isSurelySingle(point: Point): boolean {
    return this.screen.clears(point);
  }

  override isSurelyDryBetween(a: Place, b: Place): boolean {
    // Temperature rises with pressure along a path, so each stretch is no colder than its lower end.
    const { spare, screen } = this;
    const [low, high] = a.P < b.P ? [a, b] : [b, a];
    const stretches = Math.ceil(Math.min(MOST_STRETCHES, (high.P / low.P - 1) / STRETCH));
    const warming = stretches > 1 ? (high.T / low.T) ** (SURE_WARMING / stretches) : 1;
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
    if (!(isPhysical(point) && point.P > 0)) return false;
    if (this.screen.clears(point)) return super.holds(point);
    const { components, z } = this.feed;
    const whole = components.phaseAt(point.T, point.P, z, 'stable');
    if (!whole) return false;
    const isSameVolume = (v: number) => Math.abs(v / point.v - 1) < 1e-6;
    const isOnRoot = isSameVolume(whole.molarVolume / this.eos.molarMass) || isSameVolume(this.pointOf(whole)?.v ?? 0);
    const isStable = isOnRoot && formingPhase(components, [whole]) === 'none';
    if (isStable) this.wedge.startFrom(components, whole);
    return isStable;
  }

  override atPressure(T: number, P: number): Equilibrium | undefined {
    const point = pointAt(T, P);
    if (this.screen.clears(point)) return this.solveRoot(point) ? point : undefined;
    const phases = stablePhases(this.feed.components, this.feed.z, T, P);
    if (phases?.length === 1) this.wedge.startFrom(this.feed.components, phases[0]);
    return phases && (phases.length > 1 ? this.splitOf(phases) : this.pointOf(phases[0]));
  }

  /** Whether the mixture stays one phase, without the cost of a flash; undefined where only that can tell. */
  staysWhole(T: number, P: number): boolean | undefined {
    if (this.screen.clears(pointAt(T, P))) return true;
    const { components, z } = this.feed;
    const whole = components.phaseAt(T, P, z, 'stable');
    const forming = whole ? formingPhase(components, [whole]) : 'unsettled';
    return forming === 'unsettled' ? undefined : forming === 'none';
  }

  override moved(near: Split, T: number, P: number): Split | undefined {
    if (!(near instanceof MixtureSplit)) return undefined;
    const start = near.phases.map((phase) => Object.assign(phase.copy(), { T, P }));
    const phases = start.every((phase) => phase.solve()) ? flash(this.feed.z, start) : undefined;
    return phases && phases.length > 1 ? this.splitOf(phases) : undefined;
  }

  override isStable(split: Split): boolean {
    return split instanceof MixtureSplit && formingPhase(this.feed.components, split.phases) === 'none';
  }

  override atQuality(given: 'T' | 'P', value: number, quality: number): Split {
    return splitAtQuality(this, given, value, quality);
  }

  override phaseCode(T: number, P: number, v: number): number {
    return T > this.hottestCritical ? super.phaseCode(T, P, v) : this.coldPhaseCode(T, P, v);
  }

  private coldPhaseCode(T: number, P: number, v: number): number {
    const { critical, eos, feed } = this;
    const phase = { T, molarVolume: v * eos.molarMass, reducedDensity: 1 / (v * critical.rho), x: feed.z };
    const isLiquid = this.region.contains(phase);
    if (isLiquid === undefined) return super.phaseCode(T, P, v);
    return isLiquid ? 1 : 2 * +(P >= critical.P && (T >= critical.T || phase.reducedDensity > 1));
  }

  override warningsAt(state: Equilibrium): Warning[] {
    return state instanceof Split ? splitWarnings(state) : [];
  }

  override warningsOf(part: Part): Warning[] {
    return partWarnings(this.feed.components, part);
  }

  /** The properties of phases in equilibrium, which come lightest first. */
  splitOf(phases: readonly Trial[]): MixtureSplit {
    return new MixtureSplit(phases, this.equationOf, (eos) => this.hasNoVapor(phases, eos.critical?.T ?? 0));
  }

  private isKnownToBeDry(point: Point): boolean {
    const { elder, cooler } = this;
    if (this.wedge.contains(point) && !this.eos.associates) return true;
    cooler.T = point.T / LIKE_GAS_MARGIN;
    cooler.P = point.P;
    return elder !== this && !(elder.wedge.headroom < LEAST_SHARED_HEADROOM) && elder.screen.clears(cooler);
  }

  private get region(): LiquidRegion {
    this.liquidRegion ??= new LiquidRegion(this.feed, true);
    return this.liquidRegion;
  }

  private hasNoVapor([lightest, ...rest]: readonly Trial[], pseudoCriticalT: number): boolean {
    const { feed } = this;
    const looksLiquid = lightest.reducedDensity > 1 && lightest.T < pseudoCriticalT;
    if (rest.every((phase) => feed.components.isAqueous(phase))) return this.region.contains(lightest) ?? looksLiquid;
    // Over another liquid, a phase is at its own dew point unless it is cold and dense.
    if (!looksLiquid || lightest.reducedDensity > SURELY_LIQUID) return looksLiquid;
    return new LiquidRegion({ ...feed, z: vectorOf(lightest.x) }, false).contains(lightest) ?? true;
  }

  /** The whole mixture, on the branch that its fugacities chose. */
  private pointOf({ T, P, reducedDensity, molarVolume }: Trial): Point | undefined {
    const point = pointAt(T, P);
    const isSolved = this.volume.solveVolume(point, reducedDensity > 1 ? 'liquid' : 'gas') && isPhysical(point);
    if (isSolved) return point;
    // Where a model's fugacities depart from its equation, the other root may be another phase altogether.
    return this.solveRoot(point) && Math.abs(Math.log((point.v * this.eos.molarMass) / molarVolume)) < Math.LN2
      ? point
      : undefined;
  }
}
