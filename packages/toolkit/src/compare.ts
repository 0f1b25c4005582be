import { type Accepted, attempt, check, type EosPlugin, type Gas, isGas, RealGasError } from '@realgas/core';
import { type Basis, type Composition, resolveComposition } from '@realgas/fluids';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import {
  bindModel,
  checkSettingsAreKnown,
  type ModelSettings,
  mergeSettings,
  settingsMadeWith,
  settingsTakenBy,
} from './gas.js';
import { chooseModel, findModel, MODELS, type ModelId, modelsCovering } from './models.js';

/** One model's outcome: its value or its error. */
export type ComparisonRow<T> =
  | {
      /** The id of the model. */
      readonly model: string;
      /** What the calculation returned under this model. */
      readonly value: T;
      /** Absent, since the model gave a value. */
      readonly error?: undefined;
    }
  | {
      /** The id of the model. */
      readonly model: string;
      /** Absent, since the model refused. */
      readonly value?: undefined;
      /** Why the model refused. */
      readonly error: RealGasError;
    };

/** Options of {@link compare}. Each model takes the settings that are its own. */
export interface CompareOptions extends ModelSettings {
  /** Only these; by default every model that covers the gas. */
  readonly models?: readonly (ModelId | EosPlugin)[];
  /** Whether the amounts of a composition are by mole or by mass; `mole` by default. */
  readonly basis?: Basis;
  /** The models to choose from, most accurate first; the built-in ones by default. */
  readonly plugins?: readonly EosPlugin[];
}

/**
 * Runs a calculation under every model that covers the gas, most accurate first. A model that refuses gives its error
 * and does not stop the others. The pseudo-perfect model needs `fit`.
 * @throws `unknown-fluid`, `unknown-model` or `invalid-input` for the gas or the options. A model's refusal is its
 * row's `error`.
 * @example
 * const rows = compare('CO2', (each) => each.state({ P: 77e5, T: 305 }).rho);
 * rows.find(({ model }) => model === 'peng-robinson')?.value; // => 525.5
 */
export function compare<T, const GivenSubstance = never, const GivenOptions = never>(
  substance: Accepted<Composition | Gas, GivenSubstance>,
  calculate: (gas: Gas) => T,
  options?: Accepted<CompareOptions, GivenOptions>,
): ComparisonRow<T>[];
export function compare<T>(
  substance: Composition | Gas,
  calculate: (gas: Gas) => T,
  options: CompareOptions = {},
): ComparisonRow<T>[] {
  check.record('The options', options);
  if (typeof calculate !== 'function') throw check.invalid('compare needs a function that takes a gas.');
  const { models, basis, plugins = MODELS, ...given } = options;
  const resolved = isGas(substance) ? substance : resolveComposition(substance, basis);
  const settings = mergeSettings(isGas(substance) ? settingsMadeWith(substance) : undefined, given);
  const rank = (plugin: EosPlugin) => (plugins.includes(plugin) ? plugins.indexOf(plugin) : plugins.length);
  const chosen = models
    ? (check.list('models', models) as typeof models)
        .map((model) => findModel(plugins, model))
        .sort((a, b) => rank(a) - rank(b))
    : modelsCovering(plugins, resolved.mixture);
  checkSettingsAreKnown(given, [...plugins, ...chosen]);

  return chosen.map((plugin) => {
    const outcome = attempt(() => {
      chooseModel(plugins, resolved.mixture, plugin);
      const { fit } = settings;
      const fitted = plugin.id === pseudoPerfect.id && fit !== undefined && settings.constants === undefined;
      const source = fitted ? chooseModel(plugins, resolved.mixture, settings.source, settings) : undefined;
      const own = source ? { ...settingsTakenBy(source, settings), fit, source } : settingsTakenBy(plugin, settings);
      return { value: calculate(bindModel(plugin, resolved, own, plugins)) };
    });
    return outcome instanceof RealGasError
      ? { model: plugin.id, error: outcome }
      : { model: plugin.id, value: outcome.value };
  });
}
