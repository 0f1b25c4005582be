import type { Warning } from '../warnings.js';
import type { EquationOfState } from './equation-of-state.js';
import type { Fluid } from './fluid.js';
import type { Mixture } from './mixture.js';

/** The settings of a model. They are saved with a gas, so they must be JSON values. */
export type ModelOptions = Readonly<Record<string, unknown>>;

/** What a gas takes under any model. */
export interface SolverOptions {
  /**
   * `false` makes every state take the full test of its phases, where one that is surely dry would skip it. That is up to
   * a hundred times slower and should change nothing, so it settles a doubt.
   */
  readonly shortcuts?: boolean;
}

/** Where a model's parameters for a pair of fluids come from. */
export interface PairSource {
  /** In words: the publication, or what stands in for one. */
  readonly source: string;
  /** False when nothing was fitted, and the pair is not of a kind that does without. */
  readonly isTrusted: boolean;
}

/** A model, before it is bound to a mixture. */
export interface EosPlugin<Options extends object = object> {
  /** Lower case with hyphens, as in `--model`. */
  readonly id: string;
  /** The model's name for people, such as `Peng-Robinson`. */
  readonly name: string;
  /** One line on what the model is good for, for lists of models. */
  readonly description: string;
  /** The keys that `options` may have. */
  readonly optionNames?: readonly string[];
  /** The time of one state, relative to a cubic's 1. `compare` names the fastest adequate model by it. */
  readonly cost?: number;
  /** Whether the model covers this fluid or mixture. */
  supports(mixture: Mixture): boolean;
  /** Binds the model to a mixture that it supports. */
  create(mixture: Mixture, options?: Options): EquationOfState;
  /** Capability, of a model with parameters for pairs: a gas warns of those that matter and are not trusted. */
  pairSource?(first: Fluid, second: Fluid, options?: Options): PairSource;
  /** Capability: what a gas under this model is to be warned of. */
  warningsOf?(mixture: Mixture, options?: Options): readonly Warning[];
  /** Of a model with no liquid: one that has. A state then warns where that model's is not a gas. */
  readonly condensesLike?: EosPlugin;
  /** True if the gas that dissolves in its water can be relied on. */
  readonly dissolvesGas?: boolean;
  /** Built in after projects could have a plugin of its id, which therefore takes its place. */
  readonly isReplaceable?: boolean;
}

/** Without the built-in models whose id a project's own plugin has. */
export const withoutReplaced = (plugins: readonly EosPlugin[]) =>
  plugins.filter(
    (one) => !one.isReplaceable || !plugins.some(({ id, isReplaceable }) => id === one.id && !isReplaceable),
  );

/** The names of the options of a gas under this model. */
export const optionsTakenBy = ({ optionNames = [] }: Pick<EosPlugin, 'optionNames'>) => [...optionNames, 'shortcuts'];
