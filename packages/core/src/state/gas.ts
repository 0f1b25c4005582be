import type { Accepted } from '../arguments.js';
import { SolidsScreen } from '../equilibrium/dry-screen/index.js';
import {
  MixturePhaseSolver,
  MixtureSolidSolver,
  PhaseSolver,
  PurePhaseSolver,
  PureSolidSolver,
} from '../equilibrium/index.js';
import { RealGasError } from '../errors.js';
import { frozen } from '../frozen.js';
import type { EquationOfState } from '../model/equation-of-state.js';
import type { Fluid } from '../model/fluid.js';
import {
  compositionOf,
  frozenMixture,
  hasCriticalConstants,
  type Mixture,
  uncheckedMixture,
} from '../model/mixture.js';
import { unfittedPairWarnings } from '../model/pairs.js';
import { type EosPlugin, type ModelOptions, optionsTakenBy, type SolverOptions } from '../model/plugin.js';
import { authorsFields, checkEquation, checkFunctions, PLUGIN_KEYS } from '../model/plugin-checks.js';
import type { Deposit, SolidsHook } from '../model/solids.js';
import { invalid, oneOf, positive, record } from '../validate.js';
import { mergeWarnings, NO_WARNINGS, type Warning } from '../warnings.js';
import { type GasChecks, withOtherAnswer } from './checks.js';
import { byEstimate, byOtherModel, type CondensationCheck } from './condensation.js';
import { findInputPair } from './input-pairs.js';
import type { State, StateInput } from './state.js';
import { StateFactory } from './state-factory.js';
import { StateSolver } from './state-solver.js';

/** A gas as it is stored. Database fluids are named by id; a user's own are written out. */
export interface SavedGas {
  /** Marks the content as a saved gas. */
  readonly format: 'realgas-gas';
  /** The version of the format. */
  readonly version: 1;
  /** The id of the model. */
  readonly model: string;
  /** The settings that the gas was made with, such as `kij`. */
  readonly options: ModelOptions;
  /** The fluids, each with its amount. */
  readonly components: readonly {
    /** The id of a fluid of the database, or a user's own fluid in full. */
    readonly fluid: string | Fluid;
    /** Its share of the moles, as a fraction. */
    readonly moleFraction: number;
  }[];
}

/** A fluid or mixture under one model. It never changes. `structuredClone` copies its data, from which `loadGas` makes it anew. */
export interface Gas {
  /** The id of the model. */
  readonly model: string;
  /** The model, before it is bound to the mixture. */
  readonly plugin: EosPlugin;
  /** The settings that the gas was made with, such as `kij`. */
  readonly options: ModelOptions;
  /** The model bound to this mixture: the properties of one phase at T and v. */
  readonly eos: EquationOfState;
  /** The fluids with their mole fractions. */
  readonly mixture: Mixture;
  /** Mole fractions by fluid name. */
  readonly composition: Readonly<Record<string, number>>;
  /** kg/mol */
  readonly molarMass: number;
  /** What its states are checked against, as {@link createGas} takes it. */
  readonly checks?: GasChecks;
  /** About the gas itself; its states carry them too. */
  readonly warnings: readonly Warning[];
  /** The state at a pair of properties in SI, such as `{ P, T }`; in equilibrium, unless `phase` is given. */
  state<const Given = never>(input: Accepted<StateInput, Given>): State;
  /** The gas as plain data, which `loadGas` reads back. */
  toJSON(): SavedGas;
}

/**
 * Binds a model to a fluid or a mixture. `warnings` are carried by the gas and its states. Without `checks`, it
 * knows of no solid and no better model.
 * @throws `unsupported` if the model does not cover the fluids; `invalid-input` for a malformed plugin or option.
 * @example
 * createGas(gerg2008, createMixture([[methane, 9], [ethane, 1]])).state({ P: 50e5, T: 300 }).Z; // => 0.8982
 */
export function createGas<Options extends object>(
  plugin: EosPlugin<Options>,
  substance: Fluid | Mixture,
  options?: Options | (Options & SolverOptions),
  warnings: readonly Warning[] = NO_WARNINGS,
  checks?: GasChecks,
): Gas {
  const isMixture = 'fluids' in record('The fluid or mixture', substance);
  const mixture = isMixture ? (substance as Mixture) : pureMixture(substance as Fluid);
  const fields = authorsFields('a plugin', plugin, PLUGIN_KEYS);
  checkFunctions(`Plugin ${fields.id}`, fields, ['supports', 'create']);
  // The pairs are looked up last, once the model has checked its options.
  const finish = (eos: EquationOfState) => {
    checkEquation(plugin.id, eos);
    return mergeWarnings(
      warnings,
      unfittedPairWarnings(plugin, mixture, options),
      plugin.warningsOf?.(mixture, options) ?? [],
    );
  };
  return new BoundGas(
    plugin,
    mixture,
    options,
    finish,
    anyPhaseSolver,
    checks,
    checks?.solids && withSolids(checks.solids),
  );
}

/**
 * Like {@link createGas} for one fluid. A program that uses only this does not bundle the flash of mixtures.
 * @throws What {@link createGas} throws.
 * @example
 * createPureGas(pengRobinson, carbonDioxide).state({ P: 50e5, T: 320 }).rho; // => 109.7
 */
export function createPureGas<Options extends object>(
  plugin: EosPlugin<Options>,
  fluid: Fluid,
  options?: Options | (Options & SolverOptions),
): Gas {
  return new BoundGas(plugin, pureMixture(fluid), options, () => NO_WARNINGS, pureOrVaporSolver);
}

/** Those of a gas's options that are its model's. */
function modelOptions({ options, plugin }: Gas): ModelOptions {
  if (options.shortcuts === undefined || plugin.optionNames?.includes('shortcuts')) return options;
  const { shortcuts: _, ...own } = options;
  return own;
}

function pureMixture(fluid: Fluid): Mixture {
  positive("The fluid's molarMass", record('The fluid', fluid).molarMass);
  return frozenMixture(uncheckedMixture([fluid], [1]));
}

const usesShortcuts = ({ options }: Gas) => options.shortcuts !== false;

function pureOrVaporSolver(gas: Gas): PhaseSolver {
  const { eos, mixture } = gas;
  return eos.critical && mixture.fluids.length === 1
    ? new PurePhaseSolver(eos, mixture, usesShortcuts(gas))
    : new PhaseSolver(eos, mixture, 'gas-first', usesShortcuts(gas));
}

function anyPhaseSolver(gas: Gas): PhaseSolver {
  const { eos, mixture, plugin } = gas;
  if (!(mixture.fluids.length > 1 && eos.critical && eos.fugacityModel && hasCriticalConstants(mixture)))
    return pureOrVaporSolver(gas);
  const options = modelOptions(gas);
  const equationAt = (x: ArrayLike<number>) =>
    plugin.create(
      uncheckedMixture(
        mixture.fluids,
        mixture.fluids.map((_, i) => x[i]),
      ),
      options,
    );
  return new MixturePhaseSolver(
    eos,
    mixture,
    equationAt,
    Object.keys(options).length === 0 ? plugin : undefined,
    usesShortcuts(gas),
  );
}

/** What a gas needs for its solids. Only `createGas` refers to it, so that `createPureGas` bundles none of it. */
const withSolids = (hook: SolidsHook) => ({
  screen(gas: Gas): SolidsScreen | undefined {
    const solids = hook({ plugin: gas.plugin, mixture: gas.mixture, options: modelOptions(gas) });
    return solids && new SolidsScreen(solids, usesShortcuts(gas));
  },
  phaseSolver: (fluid: PhaseSolver, deposit: Deposit, screen: SolidsScreen): PhaseSolver =>
    fluid instanceof MixturePhaseSolver
      ? new MixtureSolidSolver(fluid, deposit, screen)
      : new PureSolidSolver(fluid, deposit, screen),
});
type SolidsMaker = ReturnType<typeof withSolids>;

/**
 * Whether a value is a gas, as opposed to a composition.
 * @throws Nothing.
 * @example
 * isGas({ methane: 100 }); // => false
 */
export function isGas(value: unknown): value is Gas {
  return typeof (value as Gas | undefined)?.state === 'function';
}

/**
 * Names the components that a model does not cover.
 * @throws Nothing.
 * @example
 * whyUnsupported(gerg2008, gas('R134a').mixture).endsWith('R134a.'); // => true
 */
export function whyUnsupported(plugin: Pick<EosPlugin, 'id' | 'supports'>, mixture: Mixture): string {
  const missing = mixture.fluids.filter((fluid) => !plugin.supports(uncheckedMixture([fluid], [1])));
  const names = (missing.length > 0 ? missing : mixture.fluids).map((fluid) => fluid.name).join(', ');
  return `The ${plugin.id} model does not cover ${missing.length > 0 ? names : `mixtures such as ${names}`}.`;
}

/** The solver behind a gas, for the equilibrium state or an imposed phase. */
export function stateSolver(gas: Gas, phase?: unknown): StateSolver {
  const bound = gas as BoundGas | undefined;
  if (bound?.solver === undefined)
    throw invalid(
      'The first argument must be a gas, as gas() returns it. A copy from a worker or a file needs loadGas.',
    );
  return bound.solver(phase);
}

/** Kept out of a gas's copies, since functions cannot be cloned. */
const MACHINERY = ['plugin', 'eos', 'checks', 'solidsMaker', 'createPhaseSolver', 'equilibrium', 'imposed'];
const COMPOSITION = {
  enumerable: true,
  get(this: Gas) {
    return compositionOf(this.mixture.fluids, this.mixture.moleFractions);
  },
};

class BoundGas implements Gas {
  readonly model: string;
  readonly plugin: EosPlugin;
  readonly options: ModelOptions;
  readonly eos: EquationOfState;
  readonly mixture: Mixture;
  declare readonly composition: Record<string, number>;
  readonly molarMass: number;
  /** A list of its own, even when empty: the fast paths know their states by it. */
  readonly warnings: readonly Warning[];
  private readonly createPhaseSolver: (gas: Gas) => PhaseSolver;
  readonly checks: GasChecks | undefined;
  private readonly solidsMaker: SolidsMaker | undefined;
  private equilibrium: StateSolver | undefined;
  private readonly imposed: { gas?: StateSolver; liquid?: StateSolver };

  constructor(
    plugin: EosPlugin,
    mixture: Mixture,
    given: object | undefined,
    /** Checks the equation, and gives the gas's warnings. */
    finish: (eos: EquationOfState) => readonly Warning[],
    ruleOf: (gas: Gas) => PhaseSolver,
    checks?: GasChecks,
    solidsMaker?: SolidsMaker,
  ) {
    if (!plugin.supports(mixture)) throw new RealGasError('unsupported', whyUnsupported(plugin, mixture));
    const options = record(`the options of the ${plugin.id} model`, given ?? {}, optionsTakenBy(plugin));
    if (typeof (options.shortcuts ?? true) !== 'boolean') throw invalid('shortcuts must be true or false.');
    for (const name of MACHINERY) Object.defineProperty(this, name, { writable: true });
    Object.defineProperty(this, 'composition', COMPOSITION);
    this.createPhaseSolver = ruleOf;
    this.imposed = {};
    this.checks = checks;
    this.solidsMaker = solidsMaker;
    this.model = plugin.id;
    this.plugin = plugin;
    // A copy, since the phases of a flash are bound later with the same options.
    this.options = frozen(Object.keys(options).length > 0 ? structuredClone(options) : {});
    this.eos = plugin.create(mixture, modelOptions(this));
    this.mixture = mixture;
    this.warnings = frozen(finish(this.eos).map((warning) => ({ ...warning })));
    this.molarMass = this.eos.molarMass;
  }

  state<const Given>(input: Accepted<StateInput, Given>): State;
  state(input: StateInput): State {
    let count = 0;
    for (const _ in input) count++;
    if (count === 2) {
      const { P, T } = input as { P?: unknown; T?: unknown };
      if (typeof P === 'number' && typeof T === 'number') {
        const solver = this.equilibrium ?? this.solver(undefined);
        solver.point.P = P;
        solver.point.T = T;
        if (solver.solveOrdinary()) return solver.factory.ordinaryState(solver.point);
      }
    }
    return this.anyState(input, count);
  }

  private anyState(input: StateInput, count: number): State {
    const fields = input as object as Readonly<Record<string, unknown>>;
    if (count === 3 && fields.phase !== undefined && typeof fields.P === 'number' && typeof fields.T === 'number') {
      const solver = this.solver(fields.phase);
      solver.point.P = fields.P;
      solver.point.T = fields.T;
      if (solver.solveOrdinary()) return solver.factory.ordinaryState(solver.point);
    }
    const pair = findInputPair(input);
    const solver = this.solver(fields.phase);
    try {
      return solver.stateOf(solver.target.setInput(pair, fields[pair[0]], fields[pair[1]]));
    } catch (error) {
      throw withOtherAnswer(error, this, (other) => ({ inWords: 'this state', warnings: other.state(input).warnings }));
    }
  }

  solver(phase: unknown): StateSolver {
    if (phase === undefined) {
      this.equilibrium ??= this.createSolver(this.createPhaseSolver(this), undefined);
      return this.equilibrium;
    }
    const known = phase === 'gas' ? this.imposed.gas : undefined;
    if (known) return known;
    const root = oneOf('phase', phase, ['gas', 'liquid']);
    if (root === 'liquid' && !this.eos.critical)
      throw new RealGasError('unsupported', `The ${this.model} model has no liquid.`);
    if (!this.imposed[root]) {
      const phaseSolver = new PhaseSolver(this.eos, this.mixture, root, usesShortcuts(this));
      phaseSolver.critical = this.solver(undefined).phaseSolver.critical;
      this.imposed[root] = this.createSolver(phaseSolver, root);
    }
    return this.imposed[root];
  }

  toJSON(): SavedGas {
    const { fluids, moleFractions } = this.mixture;
    const components = fluids.map((fluid, i) => ({ fluid: fluid.id ?? fluid, moleFraction: moleFractions[i] }));
    return { format: 'realgas-gas', version: 1, model: this.model, options: this.options, components };
  }

  private condensationCheck(): CondensationCheck {
    const {
      plugin: { condensesLike },
      mixture,
    } = this;
    if (!condensesLike?.supports(mixture)) return byEstimate(mixture, usesShortcuts(this));
    const options = usesShortcuts(this) ? {} : { shortcuts: false };
    const other = new BoundGas(condensesLike, mixture, options, () => NO_WARNINGS, this.createPhaseSolver);
    return byOtherModel(other.solver(undefined).phaseSolver, other.model);
  }

  private createSolver(phaseSolver: PhaseSolver, imposed: string | undefined): StateSolver {
    const { model, warnings, solidsMaker } = this;
    const screen = imposed ? undefined : solidsMaker?.screen(this);
    const doubts = this.checks?.doubts?.(this);
    phaseSolver.dissolvesGas = this.plugin.dissolvesGas === true;
    const condensation = imposed || phaseSolver.splits ? undefined : this.condensationCheck();
    const factoryFor = (own: PhaseSolver) => new StateFactory(own, model, warnings, condensation, screen, doubts);
    const deposit = phaseSolver.splits ? screen?.solids.deposit : undefined;
    const createWithSolid =
      solidsMaker && screen && deposit
        ? () => {
            const own = solidsMaker.phaseSolver(phaseSolver, deposit, screen);
            return new StateSolver(own, factoryFor(own), undefined);
          }
        : undefined;
    return new StateSolver(phaseSolver, factoryFor(phaseSolver), imposed, createWithSolid);
  }
}
