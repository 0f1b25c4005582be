import { type Gas, isGas } from '@realgas/core';
import { type Composition, resolveComposition } from '@realgas/fluids';
import { pseudoPerfect } from '@realgas/pseudo-perfect';
import { bind, type GasOptions, type ModelSettings, settingsFor } from './gas.js';
import { chooseModel, MODELS } from './models.js';

/** A gas by the call's options first, then those that it was saved with, then the project's. */
export function gasWithDefaults(
  substance: Composition | Gas,
  options: GasOptions,
  defaults: { readonly model?: string; readonly options?: ModelSettings },
): Gas {
  const { model, basis, plugins = MODELS, ...given } = options;
  const saved = isGas(substance) ? substance : undefined;
  const resolved = saved ?? resolveComposition(substance as Composition, basis);
  const inherited = { ...defaults.options, ...saved?.options };
  const plugin = chooseModel(
    plugins,
    resolved.mixture,
    model ?? (given.fit && pseudoPerfect) ?? saved?.plugin ?? defaults.model,
  );
  const fit =
    plugin.id === pseudoPerfect.id ? (given.fit ?? (inherited.constants ? undefined : inherited.fit)) : undefined;
  if (fit === undefined) return bind(plugin, resolved, { ...settingsFor(plugin, inherited), ...given }, plugins);
  const source = chooseModel(plugins, resolved.mixture, given.source ?? inherited.source);
  return bind(plugin, resolved, { ...settingsFor(source, inherited), ...given, fit, source }, plugins);
}
