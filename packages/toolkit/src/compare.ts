import { attempt, check, type EosPlugin, type Gas, isGas, RealGasError } from '@realgas/core';
import { type Basis, type Composition, resolveComposition } from '@realgas/fluids';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import { bind, checkSettingsAreKnown, type ModelSettings, settingsFor } from './gas.js';
import { chooseModel, findModel, MODELS, modelsFor } from './models.js';

/** One model's outcome: its value or its error. */
export type ComparisonRow<T> =
  | { readonly model: string; readonly value: T; readonly error?: undefined }
  | { readonly model: string; readonly value?: undefined; readonly error: RealGasError };

/** Options of {@link compare}. Each model takes the settings that are its own. */
export interface CompareOptions extends ModelSettings {
  /** Only these; by default every model that covers the gas. */
  readonly models?: readonly (string | EosPlugin)[];
  readonly basis?: Basis;
  /** The models to choose from, most accurate first; the built-in ones by default. */
  readonly plugins?: readonly EosPlugin[];
}

/**
 * Runs a calculation under every model that covers the gas, most accurate first. A model that refuses gives its
 * error and does not stop the others. The pseudo-perfect model needs `fit`.
 */
export function compare<T>(
  substance: Composition | Gas,
  calculate: (gas: Gas) => T,
  options: CompareOptions = {},
): ComparisonRow<T>[] {
  check.record('The options', options);
  if (typeof calculate !== 'function') throw check.invalid('compare needs a function that takes a gas.');
  const { models, basis, plugins = MODELS, ...given } = options;
  const resolved = isGas(substance) ? substance : resolveComposition(substance, basis);
  const settings: ModelSettings = { ...(isGas(substance) && substance.options), ...given };
  const rank = (plugin: EosPlugin) => (plugins.includes(plugin) ? plugins.indexOf(plugin) : plugins.length);
  const chosen = models
    ? (check.list('models', models) as typeof models)
        .map((model) => findModel(plugins, model))
        .sort((a, b) => rank(a) - rank(b))
    : modelsFor(plugins, resolved.mixture);
  checkSettingsAreKnown(given, [...plugins, ...chosen]);

  return chosen.map((plugin) => {
    const outcome = attempt(() => {
      chooseModel(plugins, resolved.mixture, plugin);
      const { fit } = settings;
      const fitted = plugin.id === pseudoPerfect.id && fit !== undefined && settings.constants === undefined;
      const source = fitted ? chooseModel(plugins, resolved.mixture, settings.source, settings) : undefined;
      const own = source ? { ...settingsFor(source, settings), fit, source } : settingsFor(plugin, settings);
      return { value: calculate(bind(plugin, resolved, own, plugins)) };
    });
    return outcome instanceof RealGasError
      ? { model: plugin.id, error: outcome }
      : { model: plugin.id, value: outcome.value };
  });
}

/** How far one model is from the reference. */
export interface Deviation {
  readonly model: string;
  /** Relative, by figure. */
  readonly deviations: Readonly<Record<string, number>>;
  /** The largest in magnitude, without its sign. */
  readonly worst: number;
}

/** The models of a comparison, measured against the most accurate. */
export interface Ranking {
  /** The first model that gave a value. */
  readonly reference: string;
  /** One for each model that gave a value. */
  readonly models: readonly Deviation[];
  /** With `within`: the fastest model whose every figure stays within it. */
  readonly fastest: string | undefined;
}

/** Measures each model of a comparison against the most accurate one, by the `figures` that matter to you. */
export function rankModels<T>(
  rows: readonly ComparisonRow<T>[],
  figures: (value: T) => Readonly<Record<string, number | undefined>>,
  options: { readonly within?: number; readonly plugins?: readonly EosPlugin[] } = {},
): Ranking {
  check.record('the options', options, ['within', 'plugins']);
  const { within, plugins = MODELS } = options;
  for (const row of check.list('The rows', rows, 0)) check.record('A row', row);
  if (typeof figures !== 'function') throw check.invalid('Give a function that picks the figures to rank by.');
  const answered = rows.flatMap((row) => (row.error ? [] : [{ model: row.model, figures: figures(row.value) }]));
  if (answered.length === 0) throw rows[0]?.error ?? check.invalid('There is nothing to rank.');
  const truth = Object.entries(answered[0].figures).filter(
    (entry): entry is [string, number] => entry[1] !== undefined,
  );
  const models = answered.map(({ model, figures: own }) => {
    // A figure that only one side has, such as a shock, counts as wholly wrong.
    const entries = truth.map(([name, value]): [string, number] => [
      name,
      own[name] === value ? 0 : ((own[name] ?? 0) - value) / Math.abs(value || (own[name] ?? 1)),
    ]);
    const extra = Object.keys(own).some((name) => own[name] !== undefined && answered[0].figures[name] === undefined);
    return {
      model,
      deviations: Object.fromEntries(entries),
      worst: Math.max(extra ? 1 : 0, ...entries.map(([, value]) => Math.abs(value))),
    };
  });
  const cost = ({ model }: Deviation) => plugins.find(({ id }) => id === model)?.cost ?? Number.MAX_VALUE;
  const adequate =
    within === undefined ? [] : models.filter(({ worst }) => worst <= check.nonNegative('within', within));
  return { reference: answered[0].model, models, fastest: adequate.sort((a, b) => cost(a) - cost(b))[0]?.model };
}
