import { checkPlugin, type EosPlugin, type Mixture, RealGasError, whyUnsupported } from '@realgas/core';
import { aungier } from '@realgas/eos-aungier';
import { gerg2008 } from '@realgas/eos-gerg2008';
import { helmholtz } from '@realgas/eos-helmholtz';
import { ideal } from '@realgas/eos-ideal';
import { pengRobinson } from '@realgas/eos-peng-robinson';
import { redlichKwong } from '@realgas/eos-redlich-kwong';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import { isSlipInName, suggestion } from '@realgas/units/internal';

/** The built-in models, most accurate first. */
export const MODELS: readonly EosPlugin[] = Object.freeze([
  helmholtz,
  gerg2008,
  pengRobinson,
  aungier,
  redlichKwong,
  ideal,
  pseudoPerfect,
]);

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  pr: 'peng-robinson',
  rk: 'redlich-kwong',
  ark: 'aungier',
  gerg: 'gerg-2008',
  idealgas: 'ideal',
};

const keyOf = (id: string) => id.toLowerCase().replace(/[\s_\p{Pd}]/gu, '');

/** By id, in any letter case and spacing, or by its usual abbreviation. */
export function findModel(plugins: readonly EosPlugin[], model: string | EosPlugin): EosPlugin {
  if (typeof model !== 'string') return checkPlugin(model);
  const plugin =
    plugins.find(({ id }) => id === model) ??
    plugins.find(({ id }) => keyOf(id) === keyOf(model)) ??
    plugins.find(({ id }) => id === ABBREVIATIONS[keyOf(model)]);
  if (plugin) return plugin;
  const ids = plugins.map(({ id }) => id);
  throw new RealGasError(
    'unknown-model',
    `Unknown model "${model}".${suggestion(model, ids, isSlipInName)} The models are: ${ids.join(', ')}.`,
  );
}

/** The named model, or else the most accurate one that covers the mixture. */
export function chooseModel(plugins: readonly EosPlugin[], mixture: Mixture, model?: string | EosPlugin): EosPlugin {
  const plugin =
    model === undefined
      ? (plugins.find((candidate) => candidate.supports(mixture)) ?? ideal)
      : findModel(plugins, model);
  if (plugin.supports(mixture)) return plugin;
  const covering = plugins.filter((other) => other.supports(mixture)).map(({ id }) => id);
  throw new RealGasError('unsupported', `${whyUnsupported(plugin, mixture)} These models do: ${covering.join(', ')}.`);
}
